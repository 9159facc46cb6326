package texsynth.bridge;

import ij.measure.Calibration;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;
import texsynth.run.Refusal;

/** What the description of an OME-TIFF says about its planes. */
final class OmeXml {
    private static final String MICRONS = "\u00b5m";
    private static final List<String> UNITS = Arrays.asList("pm", "nm", MICRONS, "mm", "m");

    private final Element pixels;

    OmeXml(String text) throws IOException {
        try {
            DocumentBuilderFactory factory = DocumentBuilderFactory.newInstance();
            // With no document type there are no entities, so nothing outside the file is read.
            factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
            factory.setNamespaceAware(true);
            DocumentBuilder builder = factory.newDocumentBuilder();
            builder.setErrorHandler(new DefaultHandler());
            NodeList all =
                    builder.parse(new InputSource(new StringReader(text))).getElementsByTagNameNS("*", "Pixels");
            if (all.getLength() != 1) {
                throw new Refusal(
                        "Its OME-XML describes " + all.getLength() + " images", "Export one series to a file");
            }
            pixels = (Element) all.item(0);
        } catch (ParserConfigurationException | SAXException e) {
            throw new IOException("its OME-XML is damaged or has a DOCTYPE", e);
        }
    }

    static boolean isIn(String description) {
        return description.startsWith("<") && description.contains("openmicroscopy.org/Schemas/OME");
    }

    /** The number of pages along C, Z and T, where each page holds so many samples. */
    int[] sizes(int samples) {
        return new int[] {
            Math.max(1, integer(pixels, "SizeC", 1) / samples), integer(pixels, "SizeZ", 1), integer(pixels, "SizeT", 1)
        };
    }

    /** The pages in ImageJ's order: channels, then slices, then frames. */
    List<TiffPage> arrange(List<TiffPage> pages) {
        int[] sizes = sizes(pages.get(0).samples());
        if ((double) sizes[0] * sizes[1] * sizes[2] > pages.size()) {
            throw incomplete();
        }
        int[] stored = new int[sizes[0] * sizes[1] * sizes[2]];
        Arrays.setAll(stored, i -> i);
        NodeList runs = pixels.getElementsByTagNameNS("*", "TiffData");
        for (int i = 0; i < runs.getLength(); i++) {
            Element run = (Element) runs.item(i);
            int first = rank(sizes, integer(run, "FirstC", 0), integer(run, "FirstZ", 0), integer(run, "FirstT", 0));
            int count = integer(run, "PlaneCount", run.hasAttribute("IFD") ? 1 : stored.length);
            for (int k = 0; k < count && first + k < stored.length; k++) {
                stored[first + k] = integer(run, "IFD", 0) + k;
            }
        }
        if (Arrays.stream(stored).filter(page -> page < pages.size()).distinct().count() < stored.length) {
            throw incomplete();
        }
        List<TiffPage> arranged = new ArrayList<>();
        for (int i = 0; i < stored.length; i++) {
            arranged.add(
                    pages.get(stored[rank(sizes, i % sizes[0], i / sizes[0] % sizes[1], i / sizes[0] / sizes[1])]));
        }
        return arranged;
    }

    private static Refusal incomplete() {
        return new Refusal("It lacks planes that its OME-XML lists", "Export the whole series to one file");
    }

    /** A plane's place in the file's dimension order. */
    private int rank(int[] sizes, int... position) {
        int rank = 0;
        for (int i = 4; i >= 2; i--) {
            int axis = "CZT".indexOf(pixels.getAttribute("DimensionOrder").charAt(i));
            rank = rank * sizes[axis] + position[axis];
        }
        return rank;
    }

    void calibrate(Calibration calibration) {
        if (pixels.hasAttribute("PhysicalSizeX")) {
            calibration.setUnit(unit("X"));
            calibration.pixelWidth = length("X", 1);
            calibration.pixelHeight = length("Y", calibration.pixelWidth);
            calibration.pixelDepth = length("Z", 1);
            if (!UNITS.contains(unit("X")) || !UNITS.contains(unit("Z"))) {
                calibration.setZUnit(unit("Z"));
            }
        }
        if (pixels.hasAttribute("TimeIncrement")) {
            calibration.frameInterval = Double.parseDouble(pixels.getAttribute("TimeIncrement"));
            String unit = pixels.getAttribute("TimeIncrementUnit");
            calibration.setTimeUnit(unit.isEmpty() || unit.equals("s") ? "sec" : unit);
        }
    }

    /** In the unit of X, if both are metric. */
    private double length(String axis, double otherwise) {
        String value = pixels.getAttribute("PhysicalSize" + axis);
        int from = UNITS.indexOf(unit(axis));
        int to = UNITS.indexOf(unit("X"));
        int steps = from < 0 || to < 0 ? 0 : from - to;
        return value.isEmpty() ? otherwise : Double.parseDouble(value) * Math.pow(1000, steps);
    }

    private String unit(String axis) {
        String unit = pixels.getAttribute("PhysicalSize" + axis + "Unit");
        return unit.isEmpty() || unit.equals("um") ? MICRONS : unit;
    }

    private static int integer(Element element, String name, int otherwise) {
        return element.hasAttribute(name) ? Integer.parseInt(element.getAttribute(name)) : otherwise;
    }
}
