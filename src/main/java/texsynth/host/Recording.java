package texsynth.host;

import java.util.List;

/** Writes a command as one line of a macro or script. */
final class Recording {
    private Recording() {}

    static String line(String label, List<Argument> arguments, boolean script) {
        String options = arguments.isEmpty() ? "" : ", " + literal(MacroOptions.format(arguments));
        return script ? "IJ.run(" + literal(label) + options + ");\n" : "run(" + literal(label) + options + ");\n";
    }

    private static String literal(String text) {
        String escaped = text.replace("\\", "\\\\")
                .replace("\"", "\\\"")
                .replace("\n", "\\n")
                .replace("\r", "\\r");
        return "\"" + escaped + "\"";
    }
}
