package offcut.buying;

import offcut.cutting.Job;

/** A job, with the weight and the currency of its material. */
public record ValuedJob(Job job, Valuation valuation) {}
