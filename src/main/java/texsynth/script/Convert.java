package texsynth.script;

import ij.ImagePlus;
import ij.gui.Roi;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.imglib2.Cursor;
import net.imglib2.type.numeric.RealType;
import net.imglib2.type.numeric.real.FloatType;
import net.imglib2.view.Views;
import texsynth.bridge.Defects;
import texsynth.bridge.Images;
import texsynth.bridge.Outline;
import texsynth.bridge.Planes;
import texsynth.bridge.output.MaskImage;
import texsynth.command.Version;
import texsynth.ops.Anchor;
import texsynth.ops.Channels;
import texsynth.ops.FillSettings;
import texsynth.ops.Region;
import texsynth.ops.Result;
import texsynth.record.Checksum;
import texsynth.record.FillRecord;
import texsynth.record.RunDescription;
import texsynth.run.Job;
import texsynth.run.Refusal;

/**
 * Takes an {@link ImagePlus} and its ROIs to the operations, and their results back. In Groovy:
 *
 * <pre>{@code
 * settings = new RepairSettings().seed(7)
 * result = Repairs.fill(Convert.channels(imp), Convert.region(imp, imp.roi), settings)
 * Convert.repaired(imp, result, settings).show()
 * }</pre>
 *
 * The axes are x and y, then z and time where the image has more than one slice or frame. New images have the type,
 * channels, LUTs and calibration of the one that they are made from, which is never changed.
 */
public final class Convert {
    private Convert() {}

    /** A view that reads and writes the image's own pixels. RGB gives three channels; a virtual stack is loaded. */
    public static Channels<FloatType> channels(ImagePlus image) {
        return Planes.all(image).channels();
    }

    /** The pixels of ROIs, each on its own slice and frame, or on all if it has none. Lines count with their width. */
    public static Region region(ImagePlus image, Roi... rois) {
        if (rois == null || rois.length == 0 || Arrays.asList(rois).contains(null)) {
            throw new Refusal("There is no ROI", "Draw a selection, or give ROIs or a mask");
        }
        return whole(image, Defects.ofRois(image, rois, null));
    }

    /** The pixels where a mask is not zero. It has one plane for all of the image's, or one for each. */
    public static Region masked(ImagePlus image, ImagePlus mask) {
        return whole(image, Defects.ofMask(image, mask));
    }

    /** The outline of a two-dimensional region, or null if it is empty. */
    public static Roi roi(Region region) {
        if (region.dimensions().length != 2) {
            throw new Refusal("A ROI cannot outline a region of several planes", "Use Convert.mask");
        }
        return region.size() == 0 ? null : Outline.of(region);
    }

    /** An 8-bit image that is 255 on a region of this image. */
    public static ImagePlus mask(ImagePlus image, Region region) {
        return MaskImage.of(image, "mask", planesOf(image, region)::get);
    }

    /** A filled, extended or tileable copy of the image, with the outlines and the record of its changed pixels. */
    public static ImagePlus repaired(ImagePlus image, Result<FloatType> result, FillSettings<?> settings) {
        Region invented = result.sourceMap().region();
        int width = (int) invented.dimensions()[0];
        int height = (int) invented.dimensions()[1];
        ImagePlus copy = Images.onCanvas(image, width, height, anchorOf(image, invented));
        copy.setTitle(Images.titleFor(image, "filled"));
        result.writeTo(channels(copy));
        RunDescription run = new RunDescription(Version.NUMBER, "a script", settings.toString(), image);
        FillRecord record = new FillRecord(run, settings);
        record.filledBy(result.fill());
        record.identify(Checksum.of(image, Job.unwatched()));
        record.add(copy, defects(copy, result.invented()), Job.unwatched());
        record.addCorrected(copy, defects(copy, result.corrected()), Job.unwatched());
        record.attachTo(copy);
        return copy;
    }

    private static Defects defects(ImagePlus image, Region region) {
        List<Region> planes = planesOf(image, region);
        return new Defects(image, plane -> Collections.nCopies(image.getNChannels(), planes.get(plane)));
    }

    /** A texture that was synthesized from this sample. */
    public static ImagePlus texture(ImagePlus sample, Result<FloatType> result) {
        long[] size = result.sourceMap().dimensions();
        boolean hasSlices = size.length > 2 && sample.getNSlices() > 1;
        boolean hasFrames = size.length > 2 && sample.getNFrames() > 1;
        ImagePlus texture = Images.blankLike(
                sample,
                (int) size[0],
                (int) size[1],
                hasSlices ? (int) size[2] : 1,
                hasFrames ? (int) size[size.length - 1] : 1);
        texture.setTitle(Images.titleFor(sample, "synthesized"));
        result.writeTo(Planes.all(texture).withAxes(hasSlices, hasFrames).channels());
        return texture;
    }

    /** A copy of the image with these values, such as a destriped one's. It gets no record. */
    public static ImagePlus withValues(ImagePlus image, Channels<? extends RealType<?>> values) {
        ImagePlus copy = Images.copyOf(image);
        Channels<FloatType> target = channels(copy);
        if (values.count() != target.count() || !Arrays.equals(values.dimensions(), target.dimensions())) {
            throw new Refusal("The values are not of the image's size and channels", "Give those made from it");
        }
        for (int c = 0; c < values.count(); c++) {
            Cursor<? extends RealType<?>> from =
                    Views.flatIterable(values.channel(c)).cursor();
            Views.flatIterable(target.channel(c))
                    .forEach(pixel -> pixel.setReal(from.next().getRealDouble()));
        }
        return copy;
    }

    /** Where the image lies on a canvas whose new pixels are these: its first pixel is the first that is old. */
    private static Anchor anchorOf(ImagePlus image, Region invented) {
        int columns = (int) invented.dimensions()[0] - image.getWidth();
        int rows = (int) invented.dimensions()[1] - image.getHeight();
        return Arrays.stream(Anchor.values())
                .filter(anchor -> columns + rows == 0 || !invented.contains(anchor.left(columns), anchor.top(rows)))
                .findFirst()
                .orElseThrow(() -> new Refusal("The result is no fill of this image", "Use Convert.texture"));
    }

    private static Region whole(ImagePlus image, Defects marks) {
        if (marks.planeCount() == 1) {
            return marks.inAnyChannel(0);
        }
        long[] size = Planes.all(image).dimensions();
        Region.Builder region = new Region.Builder(size);
        int[] position = new int[size.length];
        for (int plane = 0; plane < marks.planeCount(); plane++) {
            position[2] = plane % (int) size[2];
            position[size.length - 1] = size.length > 3 ? plane / (int) size[2] : plane;
            marks.inAnyChannel(plane).forEach(pixel -> {
                System.arraycopy(pixel, 0, position, 0, 2);
                region.add(position);
            });
        }
        return region.build();
    }

    private static List<Region> planesOf(ImagePlus image, Region region) {
        long[] size = region.dimensions();
        if (!Arrays.equals(size, Planes.all(image).dimensions())) {
            throw new Refusal("The region is not of the image's size", "Give one that was made for this image");
        }
        List<Region.Builder> planes = Stream.generate(() -> new Region.Builder(size[0], size[1]))
                .limit(Planes.all(image).count())
                .collect(Collectors.toList());
        region.forEach(at -> planes.get((size.length > 2 ? at[2] : 0) + (size.length > 3 ? at[3] * (int) size[2] : 0))
                .add(at[0], at[1]));
        return planes.stream().map(Region.Builder::build).collect(Collectors.toList());
    }
}
