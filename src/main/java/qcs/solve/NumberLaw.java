package qcs.solve;

import java.util.function.IntToDoubleFunction;

/** The share of the time for which each number of jobs is present, from 0 up to the most. */
public record NumberLaw(IntToDoubleFunction probability, int most, Method method) {}
