"""Places the saddles on a survey, for the least material that the rules of §3.3.3 allow."""
