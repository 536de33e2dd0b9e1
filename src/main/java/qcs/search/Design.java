package qcs.search;

import qcs.network.StarSpec;
import qcs.queueing.Method;

/** A star with k, N and m chosen, and the time in µs that it reaches by some {@link Goal}. */
public record Design(StarSpec star, double time, Method method) {}
