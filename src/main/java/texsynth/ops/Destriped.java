package texsynth.ops;

import java.util.List;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.type.numeric.RealType;

/** An image without its scratches and stripes. */
public final class Destriped<T extends RealType<T>> {
    private final Channels<T> channels;
    private final DestripeReport report;
    private final List<Region> opaque;

    Destriped(Channels<T> channels, DestripeReport report, List<Region> opaque) {
        this.channels = channels;
        this.report = report;
        this.opaque = opaque;
    }

    /** Of the input's type and interval, with its channels laid out as they were given. */
    public RandomAccessibleInterval<T> image() {
        return channels.joined();
    }

    public Channels<T> channels() {
        return channels;
    }

    public DestripeReport report() {
        return report;
    }

    /**
     * The pixels of a channel through which nothing of the specimen showed. They were only brought to the level
     * of their surroundings; {@link Repairs#fill} can give them texture.
     */
    public Region opaque(int channel) {
        return opaque.get(channel);
    }
}
