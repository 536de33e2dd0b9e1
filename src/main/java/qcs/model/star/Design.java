package qcs.model.star;

import qcs.model.Settings;
import qcs.solve.Value;

/** A star with k, N and m chosen, and the time in µs that it reaches by some target. */
public record Design(Settings star, Value time) {}
