package texsynth.ops;

/** A stack that is handed over a plane at a time, so that it need not fit in memory. */
public interface PlaneSource {
    int slices();

    int frames();

    /** The two-dimensional plane number {@code slice + frame * slices()}, counted from 0. */
    Channels<?> plane(int index);

    /** That plane's pixels to pass over, besides any that the settings name; null for none. */
    default Region protectedArea(int index) {
        return null;
    }
}
