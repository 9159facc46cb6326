package texsynth.ops;

import java.util.ArrayList;
import java.util.List;
import net.imglib2.type.numeric.RealType;
import texsynth.grid.Box;
import texsynth.grid.Shape;
import texsynth.run.Job;

/** The planes around one plane of a stack, with more pixels marked there: a repair whose truth is known. */
final class Trial<T extends RealType<T>> implements DamagedStack<T> {
    private static final int PLANES_EACH_SIDE = 2;

    private final ProtectedStack<T> stack;
    private final Shape shape;
    private final int[] planes;
    private final int center;
    private final Region extra;

    Trial(ProtectedStack<T> stack, int plane, Region extra) {
        this.stack = stack;
        this.center = plane;
        this.extra = extra;
        int reach = stack.slices() > 1 && stack.frames() > 1 ? 1 : PLANES_EACH_SIDE;
        Shape all = new Shape(stack.slices(), stack.frames());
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
    public Channels<T> plane(int index) {
        return stack.plane(planes[index]);
    }

    /** The extra pixels are marked wherever the real defects are. */
    @Override
    public List<Region> defects(int index) {
        List<Region> real = stack.defects(center);
        List<Region> here = new ArrayList<>(stack.defects(planes[index]));
        for (int c = 0; c < here.size(); c++) {
            boolean shared =
                    2 * real.get(c).without(here.get(c)).size() < real.get(c).size();
            here.set(c, shared ? here.get(c).with(extra) : here.get(c));
        }
        return here;
    }

    @Override
    public Annotations annotations(int index, Job job) {
        return stack.annotations(planes[index], job);
    }

    @Override
    public Region protectedArea(int index) {
        return stack.protectedArea(planes[index]);
    }

    List<Result<T>> fill(FillSettings<?> settings, Job job) {
        Job quiet = job.aside(note -> {});
        StackFill<T> filler = new StackFill<>(settings, new ProtectedStack<>(this, true, null, quiet), quiet);
        for (int i = 0; planes[i] != center; i++) {
            filler.next(quiet);
        }
        return filler.next(quiet);
    }
}
