package texsynth.io.format;

import ij.IJ;
import ij.ImagePlus;
import ij.io.FileInfo;
import ij.plugin.PlugIn;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Pattern;
import texsynth.io.file.Bytes;
import texsynth.io.file.FileNames;
import texsynth.io.file.ReadRequest;
import texsynth.run.Refusal;

/**
 * Hands the formats of instruments to the readers that Fiji ships. They are called directly, since Fiji's opener,
 * HandleExtraFileTypes, also runs scripts, and shows a dialog or a window when a reader fails.
 */
public final class HostOpener {
    private static final Pattern EXTENSIONS = Pattern.compile("dm[234]|mrcs?|rec|st|ali|nrrd|nii|czi|lsm|zvi|lif|nd2"
            + "|oib|oif|oir|vsi|ims|ics|dv|r3d|pic|ipl|spe|sif|svs|ndpi|scn|jp2|am|aim|sxm|sm[23]|afm|jpk|psd");

    private final ClassLoader host;

    public HostOpener(ClassLoader host) {
        this.host = host;
    }

    /** Whether the name is that of a format which Fiji reads. */
    public static boolean knows(Path file) {
        return EXTENSIONS.matcher(FileNames.extension(file)).matches();
    }

    public boolean accepts(Path file) {
        return knows(file)
                && (find(BioFormats.ENTRY).isPresent() || pluginFor(file).isPresent());
    }

    /** For a file that it accepts. Bio-Formats goes first, as it knows series. */
    public ImagePlus read(ReadRequest request) throws IOException {
        ImagePlus image = find(BioFormats.ENTRY).isPresent()
                ? new BioFormats(host).read(request)
                : readWith(pluginFor(request.file).get(), request);
        image.setTitle(request.title());
        return image;
    }

    /** @param cause why no other reader takes the file */
    public ImagePlus readOrRefuse(ReadRequest request, String cause) throws IOException {
        if (!find(BioFormats.ENTRY).isPresent()) {
            throw new Refusal(cause, "Run the command in Fiji, where Bio-Formats may read it, or save it as TIFF");
        }
        return read(request);
    }

    private Optional<Class<?>> pluginFor(Path file) {
        String extension = FileNames.extension(file);
        if (extension.matches("mrc|rec|st")) {
            return find("sc.fiji.io.Open_MRC_Leginon");
        }
        if (extension.equals("dm3")) {
            return find("sc.fiji.io.DM3_Reader");
        }
        return extension.equals("nrrd") ? find("sc.fiji.io.Nrrd_Reader") : Optional.empty();
    }

    /** Such a plugin turns itself into the image that it has read. */
    private static ImagePlus readWith(Class<?> plugin, ReadRequest request) throws IOException {
        IJ.redirectErrorMessages(true);
        try {
            ImagePlus image = (ImagePlus) plugin.getConstructor().newInstance();
            ((PlugIn) image).run(request.file.toAbsolutePath().toString());
            String error = IJ.getErrorMessage();
            if (error != null || image.getWidth() <= 0 || image.getProcessor() == null) {
                throw new IOException(error != null ? error : plugin.getSimpleName() + " returned no image");
            }
            requireWhole(image.getOriginalFileInfo(), request.file);
            request.requireOnlySeries(image);
            return image;
        } catch (ReflectiveOperationException | LinkageError e) {
            throw new IOException(plugin.getSimpleName() + " does not work here: " + e, e);
        } finally {
            IJ.redirectErrorMessages(false);
        }
    }

    /** These plugins read through ImageJ, which pads a file that is cut short. An NRRD may be compressed. */
    private static void requireWhole(FileInfo layout, Path file) throws IOException {
        if (layout != null && !FileNames.extension(file).equals("nrrd")) {
            long bytes = (long) layout.width * layout.height * layout.nImages * layout.getBytesPerPixel();
            Bytes.requireWithin(layout.getOffset(), bytes, Files.size(file));
        }
    }

    private Optional<Class<?>> find(String name) {
        try {
            return Optional.of(host.loadClass(name));
        } catch (ClassNotFoundException | LinkageError absent) {
            return Optional.empty();
        }
    }
}
