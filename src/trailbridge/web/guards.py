"""Keeps other sites' pages from using this one, though they run in the same browser."""

from flask import Flask, Response, abort, request

_HEADERS = {
    "Content-Security-Policy": (
        "default-src 'self'; object-src 'none'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'"
    ),
    "Cross-Origin-Resource-Policy": "same-origin",
    "Referrer-Policy": "same-origin",
    "X-Content-Type-Options": "nosniff",
}


def guard(app: Flask, port: int) -> None:
    # A browser leaves out port 80.
    hosts = {name + end for name in ("127.0.0.1", "localhost") for end in (f":{port}", *[""] * (port == 80))}

    @app.before_request
    def refuse_strangers() -> None:
        if (host := request.headers.get("Host", "").lower()) not in hosts:
            abort(403, f"This page answers only at http://127.0.0.1:{port}/")
        is_a_visit = request.method == "GET" and request.path == "/"
        site = "none" if is_a_visit else request.headers.get("Sec-Fetch-Site", "none")
        own = f"http://{host}"
        if request.headers.get("Origin", own) != own or site not in ("same-origin", "none"):
            abort(403, "This page takes no request from another site.")

    @app.after_request
    def add_headers(response: Response) -> Response:
        response.headers.update(_HEADERS)
        response.headers.setdefault("Cache-Control", "no-store")
        return response
