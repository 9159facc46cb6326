package texsynth.ops;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import net.imglib2.FinalInterval;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.type.numeric.RealType;
import net.imglib2.view.Views;
import texsynth.grid.Shape;
import texsynth.run.Refusal;

/**
 * One to three planes through a material, at right angles and with one pixel size. They need not meet, nor be of one
 * size. In the xz and yz sections z runs downward. Immutable.
 */
public final class Sections<T extends RealType<T>> {
    static final String[] NAMES = {"xy", "xz", "yz"};

    /** In the order of the names; null where none is given. */
    private final List<Channels<T>> planes;

    private final List<Region> areas;

    private Sections(List<Channels<T>> planes, List<Region> areas) {
        this.planes = planes;
        this.areas = areas;
    }

    /** A section that serves for all three directions, until others are added. */
    public static <T extends RealType<T>> Sections<T> of(Channels<T> xy) {
        return of(xy, null);
    }

    /** @param area the part to learn from, or null for all */
    public static <T extends RealType<T>> Sections<T> of(Channels<T> xy, Region area) {
        return new Sections<T>(Collections.nCopies(NAMES.length, null), Collections.nCopies(NAMES.length, null))
                .with(0, xy, area);
    }

    /** It serves for yz too, unless that is given. The area may be null. */
    public Sections<T> withXz(Channels<T> xz, Region area) {
        return with(1, xz, area);
    }

    /** It serves for xz too, unless that is given. The area may be null. */
    public Sections<T> withYz(Channels<T> yz, Region area) {
        return with(2, yz, area);
    }

    private Sections<T> with(int index, Channels<T> plane, Region area) {
        Shape shape = plane.requirePlane();
        if (area != null) {
            area.pixels.requireShape(shape, "sample region");
        }
        if (index > 0 && plane.count() != plane(0).count()) {
            throw new Refusal(
                    "The " + NAMES[index] + " section has " + plane.count() + " channels, and the xy section "
                            + plane(0).count(),
                    "Give sections with the same channels");
        }
        Sections<T> more = new Sections<>(new ArrayList<>(planes), new ArrayList<>(areas));
        more.planes.set(index, plane);
        more.areas.set(index, area);
        return more;
    }

    /** The indices of those that are given. */
    int[] given() {
        return IntStream.range(0, NAMES.length)
                .filter(index -> plane(index) != null)
                .toArray();
    }

    Channels<T> plane(int index) {
        return planes.get(index);
    }

    Region area(int index) {
        return areas.get(index);
    }

    /** For x, y and z, the slice of {@link #stack} that lies across that axis. */
    int[] slicesAcrossAxes() {
        int last = given().length - 1;
        return new int[] {last, Math.min(1, last), 0};
    }

    /** The given ones as slices, in the top left corner of the largest width and height. */
    Channels<T> stack() {
        long[] size = new long[2];
        for (int index : given()) {
            Arrays.setAll(size, axis -> Math.max(size[axis], plane(index).dimensions()[axis]));
        }
        List<RandomAccessibleInterval<T>> channels = new ArrayList<>();
        for (int c = 0; c < plane(0).count(); c++) {
            List<RandomAccessibleInterval<T>> slices = new ArrayList<>();
            for (int index : given()) {
                RandomAccessibleInterval<T> slice = Views.zeroMin(plane(index).channel(c));
                slices.add(Views.interval(Views.extendBorder(slice), new FinalInterval(size)));
            }
            channels.add(Views.stack(slices));
        }
        return plane(0).withAxisAdded(channels);
    }
}
