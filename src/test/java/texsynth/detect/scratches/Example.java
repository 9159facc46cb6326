package texsynth.detect.scratches;

import java.util.ArrayList;
import java.util.List;
import texsynth.detect.scratches.ridges.Curve;
import texsynth.detect.scratches.ridges.InterpolatedPlane;
import texsynth.grid.Mask;
import texsynth.grid.Morphology;
import texsynth.grid.Shape;
import texsynth.grid.image.PixelSet;
import texsynth.run.Job;

/** A traced line whose nature is known, and how much it counts. */
record Example(float[] traits, boolean scratch, float weight) {
    /** Pixels by which a band may overshoot the marks. People leave out a scratch's flanks. */
    private static final int GENERATED_SLACK = 2;

    private static final int REAL_SLACK = 4;

    /** A line is a scratch if this share of its band lies on one, and none below the lesser share. */
    private static final double ON_SCRATCH = 0.85;

    private static final double OFF_SCRATCH = 0.55;
    /** A line counts by the root of its area over this, since a wrong one spoils by its size. */
    private static final double TYPICAL_AREA = 400;

    /** The lines that the detector traces in a scene, but for doubtful ones. */
    static List<Example> in(Scene scene, float specimenWeight) {
        Shape shape = scene.image().shape;
        Job job = Job.unwatched().withThreads(1);
        int slack = scene.ground() == null ? REAL_SLACK : GENERATED_SLACK;
        Mask marks = Mask.where(shape, pixel -> scene.truth().values[pixel] > 0.5);
        Mask near = Morphology.dilate(marks, new int[] {slack, slack});
        InterpolatedPlane image = new InterpolatedPlane(scene.image());
        InterpolatedPlane ground = scene.ground() == null ? null : new InterpolatedPlane(scene.ground());
        List<Example> examples = new ArrayList<>();
        LineSearch.forEachLine(Brightness.of(Scene.view(scene.image()), PixelSet.empty(shape), job), job, line -> {
            double share = share(line, near, 1);
            float size = (float) Math.sqrt(area(line) / TYPICAL_AREA);
            if (share < OFF_SCRATCH) {
                examples.add(new Example(line.traits, false, specimenWeight * size));
            } else if (share > ON_SCRATCH && share(line, marks, 0.3f) > 0.6 && isOwnLine(line, marks, image, ground)) {
                examples.add(new Example(line.traits, true, size));
            }
        });
        return examples;
    }

    private static double area(TracedLine line) {
        Curve curve = line.curve;
        return (line.to - line.from)
                * curve.length()
                * StrictMath.hypot(curve.x[1] - curve.x[0], curve.y[1] - curve.y[0]);
    }

    /** Not a furrow within a wider scratch, nor a line of the specimen that shows through one. */
    private static boolean isOwnLine(TracedLine line, Mask marks, InterpolatedPlane image, InterpolatedPlane ground) {
        return share(line, marks, 3) < 0.85 && (ground == null || height(line, ground) < 0.5 * height(line, image));
    }

    private static float height(TracedLine line, InterpolatedPlane plane) {
        Mean height = new Mean();
        for (int t = 0; t < line.curve.length(); t++) {
            float sides = line.curve.beside(plane, t, line.from - 1) + line.curve.beside(plane, t, line.to + 1);
            height.add(line.sign * (line.curve.beside(plane, t, (line.from + line.to) / 2) - sides / 2));
        }
        return height.get();
    }

    /** How much of the line's band, widened by a factor, is marked. */
    static double share(TracedLine line, Mask marks, float factor) {
        Curve curve = line.curve;
        int width = marks.shape.size(0);
        Mean share = new Mean();
        for (int t = 0; t < curve.length(); t++) {
            for (int s = -3; s <= 3; s++) {
                float aside = (line.from + line.to) / 2 + factor * (line.to - line.from) * s / 7;
                int x = Math.round(curve.x[t] - aside * curve.dy[t]);
                int y = Math.round(curve.y[t] + aside * curve.dx[t]);
                if (x >= 0 && y >= 0 && x < width && y < marks.shape.size(1)) {
                    share.add(marks.marked[y * width + x] ? 1 : 0);
                }
            }
        }
        return share.get();
    }
}
