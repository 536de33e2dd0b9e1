package qcs.model.network;

import java.util.List;

/**
 * Two users and the requests between them.
 *
 * @param index its place among all pairs
 * @param from the number of the first user's node
 * @param km infinite if no route joins them
 * @param rate per µs, before the demand's factor
 * @param circuits with shares that sum to 1: those that can succeed, or all if none can
 */
record UserPair(
    int index,
    int from,
    int to,
    double km,
    double rate,
    int routes,
    List<Circuit> circuits,
    boolean feasible) {}
