package org.emetra.cli;

import java.util.concurrent.Callable;
import picocli.AutoComplete;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(
        name = "completion",
        description = "Prints the script that completes commands and options in bash and zsh.",
        footer = {
            "%nExample:",
            "  emetra completion > ~/.emetra-completion   # then add to ~/.bashrc or ~/.zshrc:",
            "  . ~/.emetra-completion"
        })
final class CompletionCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec = CommandSpec.create();

    @Override
    public Integer call() {
        spec.commandLine().getOut().print(AutoComplete.bash("emetra", Emetra.commandLine("")));
        return ExitStatus.DONE;
    }
}
