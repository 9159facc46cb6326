package texsynth.grid.image;

import texsynth.grid.Box;
import texsynth.grid.Shape;
import texsynth.run.Job;

/** Some of an image's channels. */
final class ChannelSelection implements ImageView {
    private final ImageView image;
    private final int[] selected;

    ChannelSelection(ImageView image, int[] selected) {
        this.image = image;
        this.selected = selected;
    }

    @Override
    public Shape shape() {
        return image.shape();
    }

    @Override
    public int channels() {
        return selected.length;
    }

    @Override
    public double[] read(int channel, Box box, Job job) {
        return image.read(selected[channel], box, job);
    }

    @Override
    public double[] read(int channel, int[] pixels) {
        return image.read(selected[channel], pixels);
    }

    @Override
    public ImageView selectAlike(ImageView other) {
        return other.channels() == image.channels() ? other.select(selected) : other;
    }
}
