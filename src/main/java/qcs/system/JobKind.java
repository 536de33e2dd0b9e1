package qcs.system;

import qcs.law.Law;

/**
 * A kind of job.
 *
 * @param share its share of the arrivals; the shares of a system sum to 1
 * @param service the law of the time for which it holds a server
 */
public record JobKind(double share, Law service) {}
