package texsynth.command;

import ij.IJ;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.scijava.ItemIO;
import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.util.ClassUtils;
import texsynth.option.OptionSet;
import texsynth.option.OptionValue;
import texsynth.run.Job;
import texsynth.run.Memory;
import texsynth.run.Refusal;
import texsynth.run.Watcher;

/**
 * What all commands share: they check their own options, need no SciJava service, and report to a {@link Job}.
 *
 * <p>An option is declared once, as an {@link texsynth.option.OptionSpec}. SciJava can set only a command's own fields,
 * so each option that a command takes has a bare {@code @Parameter} field of its name, which holds the value.
 */
public abstract class BaseCommand implements Command {
    static final String MENU = "Plugins>Texture Synthesis>";
    static final String METHODS = MENU + "Methods>";

    final OptionSet options = new OptionSet(this);

    private Job job;

    public final OptionSet options() {
        return options;
    }

    /** Sets where progress and notes go, and the number of threads. Without it, notes go to ImageJ's log. */
    public final void setJob(Job job) {
        this.job = job;
    }

    /** @throws Refusal if the input is bad; outputs are then not set */
    @Override
    public final void run() {
        checkOptions();
        checkInputs();
        try {
            execute(
                    job != null
                            ? job
                            : Job.watchedBy(new Watcher() {
                                @Override
                                public void note(String message) {
                                    IJ.log(message);
                                }
                            }));
        } catch (OutOfMemoryError e) {
            throw Memory.exhausted();
        }
    }

    public final void checkOptions() {
        options.all().forEach(OptionValue::get);
        checkTexts();
    }

    /** Refuses bad values of the options that are free text. */
    void checkTexts() {}

    /** Refuses what no option could mend, so that a host can say so before it shows a dialog. */
    public void checkInputs() {}

    /** Puts real numbers in place of the defaults that stand for "as the image has it", for a dialog to show. */
    public void suggestOptions() {}

    /** The outputs that the last run made, by key; the main one comes first. */
    public final Map<String, Object> outputs() {
        Map<String, Object> outputs = new LinkedHashMap<>();
        for (Field output : outputFields()) {
            if (ClassUtils.getValue(output, this) != null) {
                outputs.put(output.getName(), ClassUtils.getValue(output, this));
            }
        }
        return outputs;
    }

    /** The fields that hold the outputs, those of superclasses first. */
    final List<Field> outputFields() {
        List<Field> fields = new ArrayList<>();
        for (Class<?> type = getClass(); type != Object.class; type = type.getSuperclass()) {
            fields.addAll(
                    0,
                    Arrays.stream(type.getDeclaredFields())
                            .filter(field -> field.isAnnotationPresent(Parameter.class)
                                    && field.getAnnotation(Parameter.class).type() == ItemIO.OUTPUT)
                            .collect(Collectors.toList()));
        }
        return fields;
    }

    abstract void execute(Job job);
}
