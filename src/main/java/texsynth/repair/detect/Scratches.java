package texsynth.repair.detect;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import texsynth.grid.Mask;
import texsynth.grid.Sample;
import texsynth.grid.Shape;
import texsynth.run.Job;

/** Finds scratches: long, thin, smooth lines, bright or dark, that keep their look across whatever lies beneath. */
public final class Scratches {
    /** Three scales cover widths from one to eight pixels. */
    private static final double[] BLURS = {0.6, 1.1, 1.8};

    private static final float[] REACHES = {2, 3.6f, 6};
    private static final int FEWEST_STEPS = 9;
    private static final int SMOOTHING_STEPS = 5;

    private Scratches() {}

    /**
     * The usable pixels of a plane that scratches cover.
     *
     * @param sensitivity from 0 to 100; more finds shorter and fainter lines, and more that belong to the specimen
     */
    public static Mask find(Sample plane, double sensitivity, Job job) {
        double least = 6 - sensitivity / 25;
        Mask found = new Mask(plane.shape());
        for (Line line : lines(plane, job)) {
            if (line.merit() > least) {
                line.paint(found);
            }
        }
        return found.and(plane.usable);
    }

    static List<Line> lines(Sample plane, Job job) {
        Relief relief = Relief.of(plane);
        List<List<Line>> lines = new ArrayList<>(Collections.nCopies(BLURS.length, null));
        job.forEach(BLURS.length, scale -> {
            Ridges ridges = new Ridges(relief, BLURS[scale], REACHES[scale]);
            lines.set(scale, lines(relief, ridges, 1, job));
            lines.get(scale).addAll(lines(relief, ridges, -1, job));
        });
        List<Line> all = new ArrayList<>();
        lines.forEach(all::addAll);
        return all;
    }

    private static List<Line> lines(Relief relief, Ridges ridges, int sign, Job job) {
        List<Line> lines = new ArrayList<>();
        Mask visited = new Mask(new Shape(relief.width, relief.height));
        Tracer tracer = new Tracer(ridges, sign);
        for (Ridges.Seed seed : ridges.seeds(sign, job)) {
            job.checkCancelled();
            if (visited.marked[(int) seed.y * relief.width + (int) seed.x]) {
                continue;
            }
            Curve trace = tracer.trace(seed);
            if (trace.length() > FEWEST_STEPS) {
                Curve curve = trace.smoothed(SMOOTHING_STEPS).subdivided(Tracer.STEP);
                curve.paint(visited, -1.5f, 1.5f);
                lines.add(new Line(curve, relief, ridges, sign));
            }
        }
        return lines;
    }
}
