package texsynth.host.options;

import java.math.BigDecimal;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.Locale;
import texsynth.run.Refusal;

/** One {@code key=value} as the user wrote it. A bare key stands for {@code key=true}. */
public final class Argument {
    public final String key;
    /** Null for a bare key. */
    public final String value;

    public Argument(String key, String value) {
        this.key = key.toLowerCase(Locale.ROOT);
        this.value = value;
    }

    /** From one word of a command line, which the shell has already unquoted. */
    public static Argument of(String word) {
        int equals = word.indexOf('=');
        return equals < 0
                ? new Argument(word, null)
                : new Argument(word.substring(0, equals), word.substring(equals + 1));
    }

    public String text() {
        if (value == null || value.isEmpty()) {
            throw new Refusal("The option " + key + " has no value", "Write " + key + "=VALUE");
        }
        return value;
    }

    public boolean asBoolean() {
        if (value == null || value.equalsIgnoreCase("true") || value.equals("1")) {
            return true;
        }
        if (value.equalsIgnoreCase("false") || value.equals("0")) {
            return false;
        }
        throw new Refusal(this + " is not a yes or no", "Write true or false");
    }

    long asLong() {
        try {
            return new BigDecimal(text().trim()).longValueExact();
        } catch (NumberFormatException | ArithmeticException e) {
            boolean isTooLong = text().trim().matches("[+-]?\\d+");
            throw new Refusal(
                    this + " is not a whole number" + (isTooLong ? " of up to 18 digits" : ""),
                    "Write one such as " + key + "=5");
        }
    }

    public int asInt() {
        long number = asLong();
        if (number != (int) number) {
            throw new Refusal(this + " is out of range", "Give a smaller number");
        }
        return (int) number;
    }

    /** Takes a decimal comma too, unless it could be a thousands separator. */
    double asDouble() {
        String number = text().trim();
        try {
            return new BigDecimal(number.matches("[1-9]\\d*,\\d{3}") ? number : number.replace(',', '.')).doubleValue();
        } catch (NumberFormatException e) {
            throw new Refusal(this + " is not a number", "Write one such as " + key + "=0.5");
        }
    }

    public Path asPath() {
        try {
            return Paths.get(text());
        } catch (InvalidPathException e) {
            throw new Refusal(
                    this + " is not a path that this system can name",
                    "Check its characters; accents need a UTF-8 locale, such as LANG=C.UTF-8");
        }
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Argument && toString().equals(other.toString());
    }

    @Override
    public int hashCode() {
        return toString().hashCode();
    }

    @Override
    public String toString() {
        return value == null ? key : key + "=" + value;
    }
}
