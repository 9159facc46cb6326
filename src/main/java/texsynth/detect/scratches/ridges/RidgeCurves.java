package texsynth.detect.scratches.ridges;

import java.util.ArrayList;
import java.util.List;
import texsynth.grid.Mask;
import texsynth.grid.Sample;
import texsynth.grid.Shape;
import texsynth.run.Job;

/** Traces every long, smooth ridge or valley of one width, whether it is a scratch or not. */
public final class RidgeCurves {
    /** Pixels between a curve's points. */
    public static final int SPACING = 2;

    private static final int FEWEST_STEPS = 7;
    private static final int SMOOTHING_STEPS = 5;

    private final Ridges ridges;

    /**
     * @param plane with a spread near one
     * @param blur the standard deviation that the plane is smoothed by
     * @param reach how far from a line's middle its surroundings begin
     */
    public RidgeCurves(Sample plane, double blur, float reach) {
        ridges = new Ridges(InterpolatedPlane.of(plane), blur, reach);
    }

    /** @param sign 1 for bright lines and -1 for dark ones */
    public List<Curve> trace(int sign, Job job) {
        return trace(ridges, sign, FEWEST_STEPS, job);
    }

    /** @param fewestSteps of the {@link Tracer}, two at least */
    public static List<Curve> trace(Ridges ridges, int sign, int fewestSteps, Job job) {
        List<Curve> curves = new ArrayList<>();
        Mask visited = new Mask(new Shape(ridges.smooth.width, ridges.smooth.height));
        Tracer tracer = new Tracer(ridges, sign, visited);
        for (Ridges.Seed seed : ridges.seeds(sign, job)) {
            job.checkCancelled();
            if (tracer.isVisited(seed.x, seed.y)) {
                continue;
            }
            Curve trace = tracer.trace(seed);
            if (trace.length() > fewestSteps) {
                Curve curve = trace.smoothed(SMOOTHING_STEPS).subdivided(Tracer.STEP / SPACING);
                curve.paint(visited, -1.5f, 1.5f);
                curves.add(curve);
            } else if (trace.length() > 2) {
                trace.subdivided(Tracer.STEP / SPACING).paint(visited, -1, 1);
            }
        }
        return curves;
    }
}
