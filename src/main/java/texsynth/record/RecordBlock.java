package texsynth.record;

import java.util.LinkedHashMap;
import java.util.Map;

/** The lines of an image's Info that one run of a command wrote: {@code texsynth.KEY = VALUE}, in order. */
final class RecordBlock {
    static final String PREFIX = "texsynth.";
    static final String SEPARATOR = " = ";

    private final Map<String, String> lines = new LinkedHashMap<>();

    /** Replaces the key's line, or else adds one. */
    RecordBlock put(String key, Object value) {
        lines.put(key, value.toString().replaceAll("\\R", " "));
        return this;
    }

    /** Empty if there is no such line. */
    String get(String key) {
        return lines.getOrDefault(key, "");
    }

    /** 0 if there is no such line, or if it was edited into something else. */
    long count(String key) {
        return get(key).matches("\\d{1,18}") ? Long.parseLong(get(key)) : 0;
    }

    boolean has(String key) {
        return lines.containsKey(key);
    }

    void remove(String key) {
        lines.remove(key);
    }

    @Override
    public String toString() {
        StringBuilder text = new StringBuilder();
        lines.forEach((key, value) ->
                text.append(PREFIX).append(key).append(SEPARATOR).append(value).append('\n'));
        return text.toString();
    }
}
