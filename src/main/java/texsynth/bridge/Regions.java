package texsynth.bridge;

import ij.ImagePlus;
import ij.gui.Roi;
import net.imglib2.type.numeric.real.FloatType;
import texsynth.ops.Channels;
import texsynth.ops.Region;
import texsynth.run.Refusal;

/** Turns ROIs and mask images into regions. */
public final class Regions {
    private Regions() {}

    /** The union of the ROIs, on every plane of the block. Each must touch the image. */
    public static Region ofRois(Planes planes, Roi... rois) {
        Region.Builder region = new Region.Builder(planes.dimensions());
        int width = planes.image.getWidth();
        int height = planes.image.getHeight();
        for (Roi roi : rois) {
            boolean inside = RoiPixels.forEach(roi, width, height, (x, y) -> {
                for (int plane = 0; plane < planes.count(); plane++) {
                    region.add(planes.onAxes(x, y, plane % planes.slices, plane / planes.slices));
                }
            });
            if (!inside) {
                throw new Refusal(
                        (roi.getName() == null ? "The selection" : "The ROI '" + roi.getName() + "'")
                                + " lies outside the " + width + " x " + height + " image",
                        "Draw it on this image, or remove it");
            }
        }
        return region.build();
    }

    /** The pixels whose stored value, or color, is not zero in some channel. */
    public static Region ofMask(ImagePlus mask) {
        Channels<FloatType> channels = Planes.all(mask).channels();
        Region region = Region.of(channels.channel(0));
        for (int c = 1; c < channels.count(); c++) {
            region = region.with(Region.of(channels.channel(c)));
        }
        return region;
    }
}
