package texsynth.repair.check;

import java.util.ArrayList;
import java.util.List;
import texsynth.grid.Box;
import texsynth.grid.Shape;
import texsynth.grid.image.ImageView;
import texsynth.grid.image.PixelSet;
import texsynth.repair.AnnotationAreas;
import texsynth.repair.stack.FillPlan;
import texsynth.repair.stack.PlaneFill;
import texsynth.repair.stack.PlaneStack;
import texsynth.repair.stack.ProtectedStack;
import texsynth.repair.stack.StackFiller;
import texsynth.run.Job;

/** The planes around one plane of a stack, with more pixels marked there: a repair whose truth is known. */
final class TrialStack implements PlaneStack {
    private static final int PLANES_EACH_SIDE = 2;

    private final ProtectedStack stack;
    private final Shape shape;
    private final int[] planes;
    private final int center;
    private final PixelSet extra;

    TrialStack(ProtectedStack stack, int plane, PixelSet extra) {
        this.stack = stack;
        this.center = plane;
        this.extra = extra;
        int reach = stack.isHyperstack() ? 1 : PLANES_EACH_SIDE;
        Shape all = stack.planes();
        Box around = new Box(all, all.locate(plane, new int[2]), new Shape(1, 1)).grownBy(all.onEachAxis(reach));
        shape = around.shape;
        planes = around.pixels();
    }

    @Override
    public int slices() {
        return shape.size(0);
    }

    @Override
    public int frames() {
        return shape.size(1);
    }

    @Override
    public ImageView plane(int index) {
        return stack.plane(planes[index]);
    }

    /** The extra pixels are marked wherever most of the real defects are. */
    @Override
    public List<PixelSet> defects(int index) {
        List<PixelSet> real = stack.defects(center);
        List<PixelSet> here = new ArrayList<>(stack.defects(planes[index]));
        for (int c = 0; c < here.size(); c++) {
            boolean shared =
                    2L * real.get(c).countShared(here.get(c)) > real.get(c).size();
            here.set(c, shared ? here.get(c).union(extra) : here.get(c));
        }
        return here;
    }

    @Override
    public AnnotationAreas annotations(int index, Job job) {
        return stack.annotations(planes[index]);
    }

    @Override
    public PixelSet protectedArea(int index) {
        return stack.protectedArea(planes[index]);
    }

    /** The center plane's fills, after those of the planes before it. */
    List<PlaneFill> fill(FillPlan plan, Job job) {
        Job quiet = job.aside(note -> {});
        StackFiller filler = new StackFiller(new ProtectedStack(this, quiet), plan, quiet);
        for (int i = 0; planes[i] != center; i++) {
            filler.next(quiet);
        }
        return filler.next(quiet);
    }
}
