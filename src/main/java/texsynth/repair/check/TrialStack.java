package texsynth.repair.check;

import java.util.ArrayList;
import java.util.Arrays;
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
    /** A hole that spans planes is filled in three dimensions, and its copies need room for that too. */
    private static final int PLANES_BEYOND_HOLE = 8;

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
        int[] margins = all.onEachAxis(reach);
        int before = planesHidden(-1);
        int after = planesHidden(1);
        int span = before + 1 + after;
        if (span > 1 && span < stack.depth() && span <= StackFiller.DEEPEST_HOLE) {
            margins[all.size(0) > 1 ? 0 : 1] = Math.max(before, after) + PLANES_BEYOND_HOLE;
        }
        Box around = new Box(all, all.locate(plane, new int[2]), new Shape(1, 1)).grownBy(margins);
        shape = around.shape;
        planes = around.pixels();
    }

    /** Through how many further planes, in one direction, the center's defects go on. */
    private int planesHidden(int direction) {
        int at = center % stack.depth();
        int room = Math.min(StackFiller.DEEPEST_HOLE, direction < 0 ? at : stack.depth() - 1 - at);
        PixelSet defects = stack.anyDefect(center);
        int count = 0;
        while (count < room && defects.countShared(stack.anyDefect(center + direction * (count + 1))) > 0) {
            count++;
        }
        return count;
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
        int wanted = Arrays.binarySearch(planes, center);
        for (int i = filler.skipTowards(wanted); i < wanted; i++) {
            filler.next(quiet);
        }
        return filler.next(quiet);
    }
}
