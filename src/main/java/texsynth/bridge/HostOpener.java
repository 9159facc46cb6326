package texsynth.bridge;

import ij.IJ;
import ij.ImagePlus;
import ij.plugin.PlugIn;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Pattern;
import texsynth.run.Refusal;

/**
 * Hands the formats of instruments to the readers that Fiji ships. Only listed extensions are handed over, since the
 * host's opener also runs scripts, opens projects and asks questions.
 */
final class HostOpener {
    /** Those whose readers behind HandleExtraFileTypes return the image, and neither show it nor ask anything. */
    private static final Pattern EXTRA_TYPES = Pattern.compile("dm3|mrc|rec|st|nrrd");

    private static final Pattern BIO_FORMATS = Pattern.compile("dm[234]|mrcs?|rec|st|ali|nrrd|nii|czi|lsm|zvi|lif|nd2"
            + "|oib|oif|oir|vsi|ims|ics|dv|r3d|stk|pic|ipl|spe|sif|svs|ndpi|scn|jp2|am|aim|sxm|sm[23]|afm|jpk|psd");

    private static final String EXTRA_TYPES_CLASS = "HandleExtraFileTypes";

    private final ClassLoader host;

    HostOpener(ClassLoader host) {
        this.host = host;
    }

    /** Whether the name is that of a format which Fiji reads. */
    static boolean knows(Path file) {
        return has(BIO_FORMATS, file);
    }

    boolean accepts(Path file) {
        return knows(file) && find(BioFormats.ENTRY).isPresent()
                || has(EXTRA_TYPES, file) && find(EXTRA_TYPES_CLASS).isPresent();
    }

    ImagePlus read(ReadRequest request) throws IOException {
        if (!accepts(request.file)) {
            throw new Refusal(
                    "Its format, ." + FileNames.extension(request.file) + ", is read only by Bio-Formats",
                    "Run the command in Fiji, or save the image as TIFF");
        }
        // Bio-Formats goes first, as it knows series and reports a damaged file.
        ImagePlus image =
                find(BioFormats.ENTRY).isPresent() ? new BioFormats(host).read(request) : asExtraType(request);
        image.setTitle(request.title());
        return image;
    }

    /** The plugin turns itself into the image that it has read. */
    private ImagePlus asExtraType(ReadRequest request) throws IOException {
        // This also keeps the plugin from falling back on an importer with a dialog.
        IJ.redirectErrorMessages(true);
        try {
            Object opener = host.loadClass(EXTRA_TYPES_CLASS).getConstructor().newInstance();
            ((PlugIn) opener).run(request.file.toAbsolutePath().toString());
            ImagePlus image = (ImagePlus) opener;
            String error = IJ.getErrorMessage();
            if (error != null || image.getWidth() <= 0 || image.getProcessor() == null) {
                throw new IOException(error != null ? error : "the host's opener returned no image");
            }
            request.requireOnlySeries(image);
            return image;
        } catch (ReflectiveOperationException | LinkageError e) {
            throw new IOException("the host's opener does not work: " + e, e);
        } finally {
            IJ.redirectErrorMessages(false);
        }
    }

    private static boolean has(Pattern extensions, Path file) {
        return extensions.matcher(FileNames.extension(file)).matches();
    }

    private Optional<Class<?>> find(String name) {
        try {
            return Optional.of(host.loadClass(name));
        } catch (ClassNotFoundException | LinkageError absent) {
            return Optional.empty();
        }
    }
}
