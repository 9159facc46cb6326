package texsynth.io.tiff;

import ij.measure.Calibration;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;
import texsynth.io.file.ReadRequest;
import texsynth.run.Refusal;

/** What the description of an OME-TIFF says about one series. */
final class OmeXml {
    private static final String MICRONS = "\u00b5m";
    private static final List<String> UNITS = Arrays.asList("pm", "nm", MICRONS, "mm", "m");

    private final ReadRequest request;
    private final Element pixels;
    /** Names this file, among those of one data set. */
    private final String uuid;

    private final boolean onlySeries;
    /** Where the series starts, if it does not say so. */
    private int pagesBefore;

    OmeXml(String text, ReadRequest request) {
        this.request = request;
        Element root = parse(text);
        uuid = root.getAttribute("UUID");
        List<Element> all = children(root, "Pixels");
        if (all.isEmpty()) {
            throw new Refusal("Its OME-XML lies in another file", "Export the series to one file");
        }
        int chosen = request.choose(all.stream().map(this::describe).collect(Collectors.toList()));
        pixels = all.get(chosen);
        onlySeries = all.size() == 1;
        all.subList(0, chosen).forEach(earlier -> pagesBefore += planes(earlier));
    }

    private static Element parse(String text) {
        try {
            DocumentBuilderFactory factory = DocumentBuilderFactory.newInstance();
            // With no document type there are no entities, so nothing outside the file is read.
            factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
            factory.setNamespaceAware(true);
            DocumentBuilder builder = factory.newDocumentBuilder();
            builder.setErrorHandler(new DefaultHandler());
            return builder.parse(new InputSource(new StringReader(text))).getDocumentElement();
        } catch (ParserConfigurationException | SAXException | IOException e) {
            throw new Refusal("Its OME-XML is damaged or has a DOCTYPE", "Export it again, or save it as plain TIFF");
        }
    }

    static boolean isIn(String description) {
        return description.startsWith("<") && description.contains("openmicroscopy.org/Schemas/OME");
    }

    private String describe(Element series) {
        String name = ((Element) series.getParentNode()).getAttribute("Name");
        return (name.isEmpty() ? "" : '"' + name + "\", ")
                + ReadRequest.describe(integer(series, "SizeX", 0), integer(series, "SizeY", 0), planes(series))
                + (liesElsewhere(series) ? ", not all in this file" : "");
    }

    private boolean liesElsewhere(Element series) {
        return !uuid.isEmpty()
                && children(series, "UUID").stream()
                        .anyMatch(file -> !file.getTextContent().trim().equals(uuid));
    }

    private static int planes(Element series) {
        List<Element> channels = children(series, "Channel");
        int samples = channels.isEmpty() ? 1 : integer(channels.get(0), "SamplesPerPixel", 1);
        return Arrays.stream(sizes(series, samples)).reduce(1, Math::multiplyExact);
    }

    /** The number of pages along C, Z and T, where each page holds so many samples. */
    int[] sizes(int samples) {
        return sizes(pixels, samples);
    }

    private static int[] sizes(Element series, int samples) {
        return new int[] {
            Math.max(1, integer(series, "SizeC", 1) / samples), integer(series, "SizeZ", 1), integer(series, "SizeT", 1)
        };
    }

    /** The series' pages in ImageJ's order: channels, then slices, then frames. */
    List<TiffPage> arrange(List<TiffPage> pages) {
        List<Element> runs = children(pixels, "TiffData");
        int start = runs.isEmpty() ? pagesBefore : integer(runs.get(0), "IFD", pagesBefore);
        if (start >= pages.size() || liesElsewhere(pixels)) {
            throw incomplete();
        }
        int[] sizes = sizes(pages.get(start).samples());
        if ((double) sizes[0] * sizes[1] * sizes[2] > pages.size()) {
            throw incomplete();
        }
        int[] stored = new int[sizes[0] * sizes[1] * sizes[2]];
        Arrays.setAll(stored, i -> pagesBefore + i);
        for (Element run : runs) {
            int first = rank(sizes, integer(run, "FirstC", 0), integer(run, "FirstZ", 0), integer(run, "FirstT", 0));
            int count = integer(run, "PlaneCount", run.hasAttribute("IFD") ? 1 : stored.length);
            for (int k = 0; k < count && first + k < stored.length; k++) {
                stored[first + k] = integer(run, "IFD", pagesBefore) + k;
            }
        }
        if (Arrays.stream(stored).filter(page -> page < pages.size()).distinct().count() < stored.length) {
            throw incomplete();
        }
        if (onlySeries && stored.length < pages.size()) {
            request.note("left out " + TiffSeries.count(pages.size() - stored.length) + " that its OME-XML omits.");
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

    private static List<Element> children(Element parent, String name) {
        NodeList nodes = parent.getElementsByTagNameNS("*", name);
        return IntStream.range(0, nodes.getLength())
                .mapToObj(i -> (Element) nodes.item(i))
                .collect(Collectors.toList());
    }

    private static int integer(Element element, String name, int otherwise) {
        return element.hasAttribute(name) ? Integer.parseInt(element.getAttribute(name)) : otherwise;
    }
}
