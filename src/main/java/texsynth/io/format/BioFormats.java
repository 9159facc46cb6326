package texsynth.io.format;

import ij.ImagePlus;
import java.io.Closeable;
import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.util.ArrayList;
import java.util.List;
import texsynth.io.file.ReadRequest;
import texsynth.run.Memory;

/** Reads one series through Bio-Formats' scripting entry, which has no dialog. It is reached by reflection. */
final class BioFormats {
    static final String ENTRY = "loci.plugins.BF";

    private final ClassLoader host;

    BioFormats(ClassLoader host) {
        this.host = host;
    }

    ImagePlus read(ReadRequest request) throws IOException {
        String path = request.file.toAbsolutePath().toString();
        try {
            return open(path, choose(path, request));
        } catch (InvocationTargetException e) {
            if (e.getCause() instanceof OutOfMemoryError) {
                throw Memory.exhausted();
            }
            throw new IOException("Bio-Formats says: " + e.getCause().getMessage(), e);
        } catch (ReflectiveOperationException | LinkageError e) {
            throw new IOException("this version of Bio-Formats does not work here: " + e, e);
        }
    }

    private int choose(String path, ReadRequest request) throws IOException, ReflectiveOperationException {
        try (Closeable reader = (Closeable) create("loci.formats.ImageReader")) {
            set(reader, "setGroupFiles", boolean.class, false);
            set(reader, "setId", String.class, path);
            List<String> all = new ArrayList<>();
            for (int series = 0; series < get(reader, "getSeriesCount"); series++) {
                set(reader, "setSeries", int.class, series);
                all.add(ReadRequest.describe(
                        get(reader, "getSizeX"), get(reader, "getSizeY"), get(reader, "getImageCount")));
            }
            return request.choose(all);
        }
    }

    private ImagePlus open(String path, int series) throws IOException, ReflectiveOperationException {
        Object options = create("loci.plugins.in.ImporterOptions");
        set(options, "setId", String.class, path);
        set(options, "setQuiet", boolean.class, true);
        set(options, "setWindowless", boolean.class, true);
        // Files with similar names would otherwise be joined into one image.
        set(options, "setUngroupFiles", boolean.class, true);
        for (int i = 0; i <= series; i++) {
            options.getClass()
                    .getMethod("setSeriesOn", int.class, boolean.class)
                    .invoke(options, i, i == series);
        }
        ImagePlus[] images = (ImagePlus[]) host.loadClass(ENTRY)
                .getMethod("openImagePlus", options.getClass())
                .invoke(null, options);
        if (images == null || images.length != 1) {
            throw new IOException("Bio-Formats did not return one image");
        }
        return images[0];
    }

    private Object create(String name) throws ReflectiveOperationException {
        return host.loadClass(name).getConstructor().newInstance();
    }

    private static <T> void set(Object target, String method, Class<T> type, T value)
            throws ReflectiveOperationException {
        target.getClass().getMethod(method, type).invoke(target, value);
    }

    private static int get(Object target, String method) throws ReflectiveOperationException {
        return (Integer) target.getClass().getMethod(method).invoke(target);
    }
}
