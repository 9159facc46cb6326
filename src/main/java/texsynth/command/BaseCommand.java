package texsynth.command;

import ij.IJ;
import java.util.LinkedHashMap;
import java.util.Map;
import org.scijava.ItemIO;
import org.scijava.command.Command;
import texsynth.run.Job;
import texsynth.run.Memory;
import texsynth.run.Refusal;
import texsynth.run.Watcher;

/** What all commands share: they check their own options, need no SciJava service, and report to a {@link Job}. */
public abstract class BaseCommand implements Command {
    static final String MENU = "Plugins>Texture Synthesis>";
    static final String METHODS = MENU + "Methods>";

    private Job job;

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
        for (Option option : Option.of(getClass())) {
            option.check(this);
        }
    }

    /** Refuses what no option could mend, so that a host can say so before it shows a dialog. */
    public void checkInputs() {}

    /** Puts real numbers in place of the defaults that stand for "as the image has it", for a dialog to show. */
    public void suggestOptions() {}

    /** The outputs that the last run made, by key; the main one comes first. */
    public final Map<String, Object> outputs() {
        Map<String, Object> outputs = new LinkedHashMap<>();
        for (Option output : Option.declaredBy(getClass(), ItemIO.OUTPUT)) {
            if (output.get(this) != null) {
                outputs.put(output.key(), output.get(this));
            }
        }
        return outputs;
    }

    abstract void execute(Job job);
}
