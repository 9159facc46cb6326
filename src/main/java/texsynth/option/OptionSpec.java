package texsynth.option;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import texsynth.run.Refusal;

/**
 * The declaration of an option: its name, words, default and allowed values. Immutable, so that one method can take
 * another's option with a different default.
 *
 * @param <V> the type of its value
 */
public final class OptionSpec<V> {
    private final String name;
    private final Class<V> type;
    private String label;
    private String help = "";
    private V defaultValue;
    private double min = Double.NaN;
    private double max = Double.NaN;
    private boolean odd;
    /** How users write the choice null; null if there is no such choice. */
    private String wordForNull;

    private Set<Style> styles = EnumSet.noneOf(Style.class);

    private OptionSpec(String name, Class<V> type, String label, V defaultValue) {
        this.name = name;
        this.type = type;
        this.label = label;
        this.defaultValue = defaultValue;
    }

    /** An enum makes it a choice. */
    public static <V> OptionSpec<V> of(String name, Class<V> type, String label, V defaultValue) {
        return new OptionSpec<>(name, type, label, defaultValue);
    }

    public static OptionSpec<Integer> whole(String name, String label, int defaultValue) {
        return of(name, Integer.class, label, defaultValue);
    }

    public static OptionSpec<Double> number(String name, String label, double defaultValue) {
        return of(name, Double.class, label, defaultValue);
    }

    public static OptionSpec<Boolean> flag(String name, String label, boolean defaultValue) {
        return of(name, Boolean.class, label, defaultValue);
    }

    public static OptionSpec<String> text(String name, String label, String defaultValue) {
        return of(name, String.class, label, defaultValue);
    }

    public static <E extends Enum<E>> OptionSpec<E> choice(String name, String label, E defaultValue) {
        return of(name, defaultValue.getDeclaringClass(), label, defaultValue);
    }

    public OptionSpec<V> label(String text) {
        return changed(copy -> copy.label = text);
    }

    /** @param sentences for the manual and the Help button */
    public OptionSpec<V> help(String sentences) {
        return changed(copy -> copy.help = sentences);
    }

    public OptionSpec<V> byDefault(V value) {
        return changed(copy -> copy.defaultValue = value);
    }

    public OptionSpec<V> range(double lowest, double highest) {
        return changed(copy -> {
            copy.min = lowest;
            copy.max = highest;
        });
    }

    public OptionSpec<V> atLeast(double lowest) {
        return range(lowest, Integer.MAX_VALUE);
    }

    /** For the width of a window with a center pixel. Zero, if it is in the range, still passes. */
    public OptionSpec<V> odd() {
        return changed(copy -> copy.odd = true);
    }

    /** Adds a choice besides the enum's, such as "none", whose value is null. */
    public OptionSpec<V> orNull(String word) {
        return changed(copy -> copy.wordForNull = word);
    }

    /** Replaces the styles. */
    public OptionSpec<V> style(Style first, Style... rest) {
        return changed(copy -> copy.styles = EnumSet.of(first, rest));
    }

    /** As SciJava scripts write it, such as {@code sourceMap}. */
    public String name() {
        return name;
    }

    /** As macros and the command line write it. */
    public String key() {
        return name.toLowerCase(Locale.ROOT);
    }

    public Class<V> type() {
        return type;
    }

    /** The type in which scripts give it: a choice is a word. */
    public Class<?> writtenType() {
        return type.isEnum() ? String.class : type;
    }

    public String label() {
        return label;
    }

    public String help() {
        return help;
    }

    public V defaultValue() {
        return defaultValue;
    }

    /** NaN if there is no range. */
    public double min() {
        return min;
    }

    public double max() {
        return max;
    }

    public boolean has(Style style) {
        return styles.contains(style);
    }

    /** Returns the value if it is allowed. */
    public V check(V value) {
        if (Double.isNaN(min)) {
            return value;
        }
        long width = (long) Refusal.unlessInRange(key(), ((Number) value).doubleValue(), min, max);
        if (odd && width > 0 && width % 2 == 0) {
            throw new Refusal(
                    key() + "=" + width + " has no center pixel",
                    "Give an odd width, such as " + (width - 1) + " or " + (width + 1));
        }
        return value;
    }

    /** The words that a choice can be; empty for other options. */
    public List<String> choices() {
        return constants().stream().map(this::wordFor).collect(Collectors.toList());
    }

    /** The constant that one of those words stands for. */
    public V chosenBy(Object word) {
        int index = choices().indexOf(word);
        if (index < 0) {
            throw new Refusal(key() + "=" + word + " is not a choice", "Use one of: " + String.join(", ", choices()));
        }
        return constants().get(index);
    }

    /** A choice's word, with a few more on what it means. */
    public String explain(String word) {
        V constant = choices().contains(word) ? chosenBy(word) : null;
        return constant instanceof Labelled ? word + " (" + ((Labelled) constant).meaning() + ")" : word;
    }

    /** How users write a choice. */
    public String wordFor(V constant) {
        return constant == null
                ? wordForNull
                : ((Enum<?>) constant).name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    private List<V> constants() {
        if (!type.isEnum()) {
            return Collections.emptyList();
        }
        List<V> constants = new ArrayList<>(Arrays.asList(type.getEnumConstants()));
        if (wordForNull != null) {
            constants.add(defaultValue == null ? 0 : constants.size(), null);
        }
        return constants;
    }

    private OptionSpec<V> changed(Consumer<OptionSpec<V>> change) {
        OptionSpec<V> copy = new OptionSpec<>(name, type, label, defaultValue);
        copy.help = help;
        copy.min = min;
        copy.max = max;
        copy.odd = odd;
        copy.wordForNull = wordForNull;
        copy.styles = styles;
        change.accept(copy);
        return copy;
    }
}
