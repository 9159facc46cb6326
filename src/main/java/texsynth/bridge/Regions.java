package texsynth.bridge;

import ij.ImagePlus;
import ij.gui.Roi;
import ij.process.ImageProcessor;
import java.awt.Rectangle;
import java.awt.image.ColorModel;
import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.imglib2.type.numeric.real.FloatType;
import texsynth.ops.Channels;
import texsynth.ops.Region;

/** Turns ROIs and mask images into regions. */
public final class Regions {
    private Regions() {}

    /** The union of the ROIs, on every plane of the block. Each must touch the image. */
    public static Region ofRois(Planes planes, Roi... rois) {
        return union(planes, Arrays.stream(rois).map(roi -> RoiPixels.inside(roi, planes.image)));
    }

    static Region union(Planes planes, Stream<RoiPixels> rois) {
        Region.Builder region = new Region.Builder(planes.dimensions());
        rois.forEach(roi -> roi.forEach((x, y) -> {
            for (int plane = 0; plane < planes.count(); plane++) {
                region.add(planes.onAxes(x, y, plane % planes.slices, plane / planes.slices));
            }
        }));
        return region.build();
    }

    /** The smallest rectangle around a two-dimensional region that is not empty. */
    public static Rectangle bounds(Region region) {
        Rectangle corners = new Rectangle(-1, -1);
        region.forEach(position -> corners.add(position[0], position[1]));
        return new Rectangle(corners.x, corners.y, corners.width + 1, corners.height + 1);
    }

    /**
     * The pixels of one plane whose stored value, or color, is not zero in some channel. Where the mask is partly
     * transparent, it is a layer that was painted on: its opaque pixels count, whatever their color.
     */
    public static Region ofMask(ImagePlus mask, int plane) {
        Channels<FloatType> channels = Planes.one(mask, plane).channels();
        int colors = channels.count() - (BufferedImages.hasAlpha(mask) ? 1 : 0);
        ColorModel model = mask.getProcessor().getColorModel();
        if (colors < channels.count() || Images.bitDepth(mask) == Byte.SIZE && model.hasAlpha()) {
            Region opaque = colors < channels.count()
                    ? Region.of(channels.channel(colors))
                    : where(mask, plane, index -> model.getAlpha(index) > 0);
            if (opaque.share() > 0 && opaque.share() < 1) {
                return opaque;
            }
        }
        Palette palette = Palette.of(mask);
        if (palette == null) {
            return IntStream.range(0, colors)
                    .mapToObj(c -> Region.of(channels.channel(c)))
                    .reduce(Region::with)
                    .get();
        }
        Region colored = where(mask, plane, index -> !palette.isBlack(index));
        // A palette with no black in use leaves only the stored values to go by.
        return colored.share() < 1 ? colored : where(mask, plane, index -> index > 0);
    }

    private static Region where(ImagePlus mask, int plane, IntPredicate isMarked) {
        ImageProcessor indices = mask.getStack().getProcessor(plane * mask.getNChannels() + 1);
        Region.Builder region = new Region.Builder(Planes.one(mask, plane).dimensions());
        for (int i = 0; i < indices.getPixelCount(); i++) {
            if (isMarked.test(indices.get(i))) {
                region.add(new int[] {i % mask.getWidth(), i / mask.getWidth()});
            }
        }
        return region.build();
    }
}
