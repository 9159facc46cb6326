package texsynth.io.metadata;

import ij.ImagePlus;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import texsynth.bridge.BufferedImages;
import texsynth.bridge.Images;
import texsynth.io.file.ReadRequest;

/**
 * The orientation and the ICC profile, which tell other programs how to show the stored pixels. Neither is applied, so
 * that masks line up and values stay exact. They travel with an image's copies, as two of its properties.
 */
public final class ViewingTags {
    public static final int UPRIGHT = 1;

    private static final String ORIENTATION = "texsynth.orientation";
    private static final String PROFILE = Images.COLOR_PROFILE;
    private static final int LAST_ORIENTATION = 8;
    private static final int COLOR_SPACE_OFFSET = 16;
    private static final int PROFILE_HEADER = 128;
    /** Tags are added at the end of the file, and a TIFF cannot point beyond 4 GB. */
    private static final double LARGEST_TAGGED = 4e9;

    private ViewingTags() {}

    /** @param profile empty if there is none */
    public static void keep(ReadRequest request, ImagePlus image, int orientation, byte[] profile) {
        boolean turned = orientation > UPRIGHT && orientation <= LAST_ORIENTATION;
        if (turned) {
            image.setProp(ORIENTATION, Integer.toString(orientation));
            request.note("other programs show it turned or mirrored (orientation " + orientation + "). Repaired and"
                    + " filtered copies keep that tag; masks and other images follow the stored pixels.");
        }
        if (profile.length >= PROFILE_HEADER) {
            image.setProp(PROFILE, Base64.getEncoder().encodeToString(profile));
        } else if (profile.length > 0) {
            request.note("its color profile is damaged, and was dropped.");
        }
        if ((turned || hasProfile(image)) && !fitInTiff(image)) {
            request.note("in a TIFF result, other programs will find no orientation or profile, as the image has"
                    + " several channels or is over 4 GB.");
        }
    }

    public static int orientation(ImagePlus image) {
        String value = image.getProp(ORIENTATION);
        return value != null && value.matches("[1-8]") ? Integer.parseInt(value) : UPRIGHT;
    }

    /** Empty if there is none for such a file, as a gray one may not have a profile for color. */
    public static byte[] profile(ImagePlus image, boolean color) {
        byte[] profile = hasProfile(image) ? Base64.getDecoder().decode(image.getProp(PROFILE)) : new byte[0];
        return describes(profile, color) ? profile : new byte[0];
    }

    public static boolean hasProfile(ImagePlus image) {
        return image.getProp(PROFILE) != null;
    }

    private static boolean describes(byte[] profile, boolean color) {
        return profile.length >= PROFILE_HEADER
                && new String(profile, COLOR_SPACE_OFFSET, 4, StandardCharsets.US_ASCII)
                        .equals(color ? "RGB " : "GRAY");
    }

    /** The image's properties as keys and values by turns, or null, without those that a file has tags for. */
    public static String[] otherProperties(ImagePlus image, boolean profileIsTagged) {
        String[] all = image.getPropertiesAsArray();
        List<String> rest = new ArrayList<>();
        for (int i = 0; all != null && i < all.length; i += 2) {
            if (!all[i].equals(ORIENTATION) && !(profileIsTagged && all[i].equals(PROFILE))) {
                rest.add(all[i]);
                rest.add(all[i + 1]);
            }
        }
        return rest.isEmpty() ? null : rest.toArray(new String[0]);
    }

    /** Channels that become pages take none: no profile fits them, and an orientation makes ImageJ drop their LUTs. */
    public static boolean fitInTiff(ImagePlus image) {
        return (image.getNChannels() == 1 || BufferedImages.isRgba(image)) && image.getSizeInBytes() < LARGEST_TAGGED;
    }
}
