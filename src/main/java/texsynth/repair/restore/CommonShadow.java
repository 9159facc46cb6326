package texsynth.repair.restore;

import java.util.List;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealVector;
import texsynth.run.Job;

/**
 * The shadow that fits all marks of a plane together. Specks on one glass are equally out of focus, and strokes of one
 * pen have one color, so the marks on quiet ground can tell what those on busy ground hide. It is only a prior: a mark
 * whose own pixels disagree gets its own shadow.
 */
final class CommonShadow {
    /** The edges that are tried lie up to this many pixels inside the marks. */
    private static final List<Step> STEPS = Step.upTo(24);

    final Step step;
    /** The logarithm of the gain deep inside, for each channel. */
    final RealVector heights;

    /** What one mark says: for each channel and step, the two terms of the log-likelihood of its height. */
    static final class Evidence {
        private final double[][] moments;
        private final double[][] precisions;

        Evidence(Mark mark, Light[] light, Job job) {
            moments = new double[light.length][STEPS.size()];
            precisions = new double[light.length][STEPS.size()];
            RimProfile profile = new RimProfile(mark, mark.outline, job);
            RealVector[] steps = STEPS.stream().map(profile::rises).toArray(RealVector[]::new);
            for (int c = 0; c < light.length; c++) {
                Specimen specimen = new Specimen(mark, light[c].logs, light[c].rounding);
                LayerRegression.Likelihood likelihood = profile.likelihood(specimen, job);
                for (int k = 0; k < steps.length; k++) {
                    moments[c][k] = steps[k].dotProduct(likelihood.moments);
                    precisions[c][k] = steps[k].dotProduct(likelihood.gram.operate(steps[k]));
                }
            }
        }
    }

    private CommonShadow(Step step, RealVector heights) {
        this.step = step;
        this.heights = heights;
    }

    /** Null for fewer than two marks. */
    static CommonShadow of(List<Evidence> marks) {
        CommonShadow best = null;
        double most = Double.NEGATIVE_INFINITY;
        for (int k = 0; k < STEPS.size() && marks.size() > 1; k++) {
            RealVector heights = new ArrayRealVector(marks.get(0).moments.length);
            double gain = 0;
            for (int c = 0; c < heights.getDimension(); c++) {
                double moment = 0;
                double precision = 1 / (RimProfile.HEIGHT * RimProfile.HEIGHT);
                for (Evidence mark : marks) {
                    moment += mark.moments[c][k];
                    precision += mark.precisions[c][k];
                }
                heights.setEntry(c, moment / precision);
                gain += moment * moment / precision;
            }
            if (gain > most) {
                most = gain;
                best = new CommonShadow(STEPS.get(k), heights);
            }
        }
        return best;
    }

    /** The same shadow in a mixture of the channels. */
    CommonShadow mixed(RealVector weights) {
        return new CommonShadow(step, new ArrayRealVector(1, heights.dotProduct(weights)));
    }
}
