package texsynth.ops;

import net.imglib2.Cursor;
import net.imglib2.type.numeric.RealType;
import texsynth.grid.Box;
import texsynth.grid.Shape;
import texsynth.grid.image.ImageView;
import texsynth.run.Job;

/** {@link Channels} as the lower layers read them. It copies only what is asked for. */
final class ChannelsView implements ImageView {
    private static final int PIXELS_BETWEEN_CHECKS = 1 << 16;

    private final Channels<?> image;
    private final Shape shape;

    ChannelsView(Channels<?> image) {
        this.image = image;
        shape = image.shape();
    }

    @Override
    public Shape shape() {
        return shape;
    }

    @Override
    public int channels() {
        return image.count();
    }

    @Override
    public double[] spacing() {
        return image.spacing();
    }

    @Override
    public double[] read(int channel, Box box, Job job) {
        Cursor<? extends RealType<?>> cursor = image.cursor(channel, box);
        double[] values = new double[box.shape.count()];
        for (int pixel = 0; pixel < values.length; pixel++) {
            if (pixel % PIXELS_BETWEEN_CHECKS == 0) {
                job.checkCancelled();
            }
            values[pixel] = cursor.next().getRealDouble();
        }
        return values;
    }

    @Override
    public double[] read(int channel, int[] pixels) {
        PixelAccess<?> access = new PixelAccess<>(image);
        double[] values = new double[pixels.length];
        for (int i = 0; i < values.length; i++) {
            access.moveTo(pixels[i]);
            values[i] = access.channel(channel).getRealDouble();
        }
        return values;
    }
}
