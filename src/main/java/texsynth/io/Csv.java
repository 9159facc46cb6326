package texsynth.io;

import ij.measure.ResultsTable;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.StringJoiner;
import texsynth.io.file.WholeFile;

/** Writes a results table as UTF-8 CSV, the same in every locale. */
public final class Csv {
    private Csv() {}

    public static void write(ResultsTable table, Path file) {
        WholeFile.write(file, path -> Files.write(path, format(table).getBytes(StandardCharsets.UTF_8)));
    }

    public static String format(ResultsTable table) {
        String[] headings = table.getHeadings();
        StringBuilder text = new StringBuilder(String.join(",", headings)).append('\n');
        for (int row = 0; row < table.size(); row++) {
            StringJoiner line = new StringJoiner(",", "", "\n");
            for (String heading : headings) {
                double number = table.getValue(heading, row);
                line.add(Double.isNaN(number) ? text(table.getStringValue(heading, row)) : number(number));
            }
            text.append(line);
        }
        return text.toString();
    }

    private static String number(double value) {
        return Double.isInfinite(value)
                ? Double.toString(value)
                : new BigDecimal(value, new java.math.MathContext(value == Math.rint(value) ? 16 : 6))
                        .stripTrailingZeros()
                        .toPlainString();
    }

    /** An apostrophe keeps a spreadsheet from running a name such as "=1+1" as a formula. */
    private static String text(String value) {
        String inert = value.matches("(?s)\\s*[=+\\-@].*") ? "'" + value : value;
        return inert.matches("[\\w.]*") ? inert : '"' + inert.replace("\"", "\"\"") + '"';
    }
}
