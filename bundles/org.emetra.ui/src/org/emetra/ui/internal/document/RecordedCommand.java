package org.emetra.ui.internal.document;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.common.command.AbstractCommand;
import org.eclipse.emf.ecore.change.ChangeDescription;
import org.eclipse.emf.ecore.change.util.ChangeRecorder;
import org.emetra.model.Study;

/** Changes that were made through the model's plain setters, and recorded so that they can be undone. */
final class RecordedCommand extends AbstractCommand {
    private final List<ChangeDescription> changes = new ArrayList<>();

    private RecordedCommand(String label, ChangeDescription change) {
        super(label);
        changes.add(change);
    }

    /** Makes the edit. Empty if it changed nothing. */
    static Optional<RecordedCommand> record(Study study, String label, Runnable edit) {
        ChangeRecorder recorder = new ChangeRecorder(study);
        try {
            edit.run();
            ChangeDescription change = recorder.endRecording();
            return change.getObjectChanges().isEmpty()
                    ? Optional.empty()
                    : Optional.of(new RecordedCommand(label, change));
        } catch (RuntimeException failure) {
            recorder.endRecording().apply();
            throw failure;
        } finally {
            recorder.dispose();
        }
    }

    void absorb(RecordedCommand later) {
        changes.addAll(later.changes);
    }

    @Override
    protected boolean prepare() {
        return true;
    }

    @Override
    public void execute() {
        // The changes were made while they were recorded.
    }

    @Override
    public void undo() {
        changes.reversed().forEach(ChangeDescription::applyAndReverse);
    }

    @Override
    public void redo() {
        changes.forEach(ChangeDescription::applyAndReverse);
    }
}
