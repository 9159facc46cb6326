package texsynth.host.imagej;

import ij.plugin.frame.Recorder;
import java.awt.Choice;
import java.awt.Component;
import java.awt.Container;
import java.awt.Polygon;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import texsynth.host.options.Argument;
import texsynth.host.options.MacroOptions;

/** Writes steps as lines of a macro or a script. */
public enum Recording {
    MACRO,
    /** Python and JavaScript. */
    SCRIPT,
    /** Java and BeanShell. */
    JAVA;

    /** The language that the recorder is set to. */
    public static Recording current() {
        if (!Recorder.scriptMode()) {
            return MACRO;
        }
        return showsJava(Recorder.getInstance()) ? JAVA : SCRIPT;
    }

    /** The recorder tells only whether it writes a script. */
    private static boolean showsJava(Component part) {
        return part instanceof Choice
                ? ((Choice) part).getSelectedItem().matches("Java|BeanShell")
                : part instanceof Container
                        && Arrays.stream(((Container) part).getComponents()).anyMatch(Recording::showsJava);
    }

    /**
     * @param onImage whether the command works on an image, which a script holds in {@code imp}
     * @param opensResult whether later lines are to work on a new image
     */
    public String command(String label, List<Argument> arguments, boolean onImage, boolean opensResult) {
        String options = literal(MacroOptions.format(arguments));
        if (this == MACRO) {
            return "run(" + literal(label) + (arguments.isEmpty() ? "" : ", " + options) + ");\n";
        }
        // In a Java plugin, the recorder would declare imp again if a line started with it.
        String follow = !opensResult ? "" : (this == JAVA ? " " : "\n") + "imp = IJ.getImage();";
        return "IJ.run(" + (onImage ? "imp, " : "") + literal(label) + ", " + options + ");" + follow + "\n";
    }

    /** Selects a line through these points, one pixel wide. */
    public String polyline(Polygon points) {
        String xs = array(points.xpoints, points.npoints);
        String ys = array(points.ypoints, points.npoints);
        return this == MACRO
                ? "makeSelection(\"polyline\", " + xs + ", " + ys + ");\nRoi.setStrokeWidth(1);\n"
                : "imp.setRoi(new PolygonRoi(" + xs + ", " + ys + ", Roi.POLYLINE));\n"
                        + "imp.getRoi().setStrokeWidth(1);\n";
    }

    public String slice(int index) {
        return (this == MACRO ? "" : "imp.") + "setSlice(" + index + ");\n";
    }

    public String select(String title) {
        return this == MACRO
                ? "selectImage(" + literal(title) + ");\n"
                : "IJ.selectWindow(" + literal(title) + "); imp = IJ.getImage();\n";
    }

    private String array(int[] values, int count) {
        String list =
                Arrays.stream(values, 0, count).mapToObj(Integer::toString).collect(Collectors.joining(","));
        return this == MACRO
                ? "newArray(" + list + ")"
                : this == JAVA ? "new float[] {" + list + "}" : "[" + list + "]";
    }

    private static String literal(String text) {
        String escaped = text.replace("\\", "\\\\")
                .replace("\"", "\\\"")
                .replace("\n", "\\n")
                .replace("\r", "\\r");
        return "\"" + escaped + "\"";
    }
}
