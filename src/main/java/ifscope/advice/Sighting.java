package ifscope.advice;

/** A trap seen in a trace, before any fix has been tried. */
record Sighting(Trap trap, String message, int start, int end) {}
