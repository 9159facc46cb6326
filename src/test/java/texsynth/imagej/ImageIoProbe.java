package texsynth.imagej;

import java.io.File;
import java.io.IOException;
import java.util.SortedSet;
import java.util.TreeSet;
import javax.imageio.ImageIO;
import javax.imageio.spi.IIORegistry;

/** Stands for another plugin: prints all that ImageIO has registered, and the first value of a TIFF. */
public final class ImageIoProbe {
    private ImageIoProbe() {}

    public static void main(String[] args) throws IOException {
        ImageIO.scanForPlugins();
        IIORegistry registry = IIORegistry.getDefaultInstance();
        SortedSet<String> providers = new TreeSet<>();
        registry.getCategories()
                .forEachRemaining(category -> registry.getServiceProviders(category, false)
                        .forEachRemaining(
                                provider -> providers.add(provider.getClass().getName())));
        providers.forEach(System.out::println);
        System.out.println(ImageIO.read(new File(args[0])).getRaster().getSampleFloat(0, 0, 0));
    }
}
