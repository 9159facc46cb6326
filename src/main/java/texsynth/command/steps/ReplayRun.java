package texsynth.command.steps;

import ij.ImagePlus;
import net.imglib2.type.numeric.real.FloatType;
import texsynth.bridge.Images;
import texsynth.bridge.Planes;
import texsynth.bridge.output.SavedSourceMap;
import texsynth.grid.Shape;
import texsynth.ops.Anchor;
import texsynth.ops.Channels;
import texsynth.ops.Region;
import texsynth.ops.Result;
import texsynth.ops.SourceMap;
import texsynth.run.Job;
import texsynth.run.Refusal;

/** One use of a saved source map on an image. A flat map serves each plane of a stack. */
public final class ReplayRun {
    private final ImagePlus image;
    private final ImagePlus mapImage;
    private final ImagePlus donor;
    private final SavedSourceMap saved;
    private final SourceMap map;
    private final boolean hasFlatSources;
    private final boolean isFlat;

    /** What a flat map made in every plane. */
    private Region madeInEach;

    /** @param donor may be null */
    public ReplayRun(ImagePlus image, ImagePlus mapImage, ImagePlus donor) {
        this.image = image;
        this.mapImage = mapImage;
        this.donor = donor;
        saved = new SavedSourceMap(mapImage);
        map = saved.whole();
        hasFlatSources = map.sourceDimensions().length == 2;
        isFlat = hasFlatSources && map.dimensions().length == 2;
        if (isFill() && map.region().size() == 0) {
            throw new Refusal(
                    "The source map names no source, because its fill copied nothing", "Make it with fill=texture");
        }
        checkDonor();
    }

    private void checkDonor() {
        boolean isWanted = saved.isFromDonor().orElse(donor != null && isFill());
        if (isWanted && donor == null) {
            throw new Refusal(
                    "The map's sources lie in a donor image of " + Shape.describe(map.sourceDimensions()) + " pixels",
                    "Give that image's counterpart as donor");
        }
        if (!isWanted && donor != null) {
            throw new Refusal("The source map was made without a donor image", "Leave the donor out");
        }
        if (donor != null && Images.bitDepth(donor) != Images.bitDepth(image)) {
            throw new Refusal(
                    "The donor has " + Images.bitDepth(donor) + " bits, and the image " + Images.bitDepth(image),
                    "Convert them to one type");
        }
    }

    /** Whether the result is the image with some pixels replaced or added, and not a new texture. */
    public boolean isFill() {
        return map.isFill();
    }

    /** Makes the result. */
    public ImagePlus copy(Job job) {
        ImagePlus result = isFlat ? planeByPlane(job) : atOnce(job);
        if (saved.unsourced() > 0) {
            job.note(saved.unsourced()
                    + " of the pixels that were filled have no source, so the map cannot repeat them.");
        }
        return result;
    }

    /** The pixels that {@link #copy} wrote in a plane of the result. */
    public Region madeIn(int plane) {
        return isFlat ? madeInEach : saved.regionIn(plane);
    }

    private ImagePlus planeByPlane(Job job) {
        int planes = Planes.all(image).count();
        Result<FloatType> made = replayOn(Planes.one(image, 0));
        madeInEach = made.sourceMap().region();
        ImagePlus result = canvas(image);
        for (int plane = 0; plane < planes; plane++) {
            job.checkCancelled();
            (plane == 0 ? made : replayOn(Planes.one(image, plane))).writeTo(view(Planes.one(result, plane)));
            job.progress((plane + 1.0) / planes);
        }
        return result;
    }

    private ImagePlus atOnce(Job job) {
        boolean isSolid = hasFlatSources && !isFill();
        if (isSolid && Planes.all(image).count() > 1) {
            job.note("The map's sources lie in one plane, so they are taken from the current plane of the stack.");
        }
        Result<FloatType> made = replayOn(isSolid ? Planes.current(image) : Planes.all(image));
        job.checkCancelled();
        ImagePlus result = canvas(mapImage);
        if (isSolid) {
            result.getCalibration().pixelDepth = result.getCalibration().pixelWidth;
            result.getCalibration().setZUnit(result.getCalibration().getXUnit());
        }
        made.writeTo(view(Planes.all(result)));
        return result;
    }

    /** @param layout has the slices and frames of a new texture */
    private ImagePlus canvas(ImagePlus layout) {
        int width = mapImage.getWidth();
        int height = mapImage.getHeight();
        if (!isFill()) {
            return Images.blankLike(image, width, height, layout.getNSlices(), layout.getNFrames());
        }
        Anchor anchor = map.anchorOf(image.getWidth(), image.getHeight()).orElse(Anchor.CENTER);
        return Images.onCanvas(image, width, height, anchor);
    }

    private Result<FloatType> replayOn(Planes planes) {
        return donor == null ? map.replayOn(view(planes)) : map.replayOn(view(planes), view(Planes.current(donor)));
    }

    /** Labels can share a color in a palette, so values are copied as stored. A donor has a palette of its own. */
    private Channels<FloatType> view(Planes planes) {
        return donor == null ? planes.storedChannels() : planes.channels();
    }
}
