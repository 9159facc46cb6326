package texsynth.ops;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import net.imglib2.type.numeric.RealType;
import texsynth.run.Job;

/** The planes around one plane of a stack, with more pixels marked there: a repair whose truth is known. */
final class Trial<T extends RealType<T>> implements DamagedStack<T> {
    private static final int PLANES_EACH_SIDE = 2;

    private final DamagedStack<T> stack;
    private final int[] planes;
    private final int center;
    private final Region extra;

    Trial(DamagedStack<T> stack, int plane, Region extra) {
        this.stack = stack;
        this.center = plane;
        this.extra = extra;
        int stride = stack.frames() > 1 ? stack.slices() : 1;
        planes = IntStream.rangeClosed(-PLANES_EACH_SIDE, PLANES_EACH_SIDE)
                .map(step -> plane + step * stride)
                .filter(index -> index >= 0 && index < stack.slices() * stack.frames())
                .toArray();
    }

    @Override
    public int slices() {
        return planes.length;
    }

    @Override
    public int frames() {
        return 1;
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

    List<Result<T>> fill(FillSettings<?> settings, Job job) {
        Job quiet = job.aside(note -> {});
        StackFill<T> filler = new StackFill<>(this, settings, quiet);
        for (int i = 0; planes[i] != center; i++) {
            filler.next(quiet);
        }
        return filler.next(quiet);
    }
}
