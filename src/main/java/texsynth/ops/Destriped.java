package texsynth.ops;

import net.imglib2.RandomAccessibleInterval;
import net.imglib2.type.numeric.RealType;

/** An image without its scratches and stripes. */
public final class Destriped<T extends RealType<T>> {
    private final Channels<T> channels;
    private final RandomAccessibleInterval<T> image;
    private final DestripeReport report;
    private final Region opaque;

    Destriped(Channels<T> channels, RandomAccessibleInterval<T> image, DestripeReport report, Region opaque) {
        this.channels = channels;
        this.image = image;
        this.report = report;
        this.opaque = opaque;
    }

    /** Of the input's type and interval, with its channels laid out as they were given. */
    public RandomAccessibleInterval<T> image() {
        return image;
    }

    public Channels<T> channels() {
        return channels;
    }

    public DestripeReport report() {
        return report;
    }

    /**
     * The pixels through which nothing of the specimen showed. They were only brought to the level of their
     * surroundings; {@link Repairs#fill} can give them texture.
     */
    public Region opaque() {
        return opaque;
    }
}
