package texsynth.command.options;

import texsynth.ops.SearchSettings;
import texsynth.option.OptionSet;
import texsynth.option.OptionSpec;
import texsynth.option.OptionValue;
import texsynth.option.SearchOptions;

/** The options of the Wei-Levoy methods' search. */
public final class SearchGroup {
    private final OptionValue<SearchOptions.Index> search;
    private final OptionValue<Integer> codebook;
    private final OptionValue<Double> training;
    private final OptionValue<Integer> backtracking;
    private final OptionValue<Boolean> coherence;

    public SearchGroup(OptionSet options, OptionSpec<Integer> backtrackingSpec) {
        search = options.add(SearchOptions.SEARCH);
        codebook = options.add(SearchOptions.CODEBOOK);
        training = options.add(SearchOptions.TRAINING);
        backtracking = options.add(backtrackingSpec);
        coherence = options.add(SearchOptions.COHERENCE);
    }

    public static SearchSettings settingsFor(SearchOptions.Index index) {
        return index == SearchOptions.Index.TSVQ ? SearchSettings.tsvq() : SearchSettings.exhaustive();
    }

    public SearchSettings settings() {
        return settingsFor(search.get())
                .codebook(codebook.get())
                .training(training.get())
                .backtracking(backtracking.get())
                .coherence(coherence.get());
    }
}
