package org.emetra.ui.internal.window;

import static org.emetra.ui.Look.tr;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabFolder2Listener;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.emetra.core.InputException;
import org.emetra.core.Language;
import org.emetra.core.Problem;
import org.emetra.core.Text;
import org.emetra.core.internal.Progress;
import org.emetra.evaluation.Catalog;
import org.emetra.model.Study;
import org.emetra.ui.Document;
import org.emetra.ui.Look;
import org.emetra.ui.Look.Tone;
import org.emetra.ui.MenuAction;
import org.emetra.ui.PageProvider;
import org.emetra.ui.RunningJob;
import org.emetra.ui.Workbench;
import org.emetra.ui.internal.document.Faults;
import org.emetra.ui.internal.document.OpenStudy;
import org.emetra.ui.internal.pages.StartPage;
import org.emetra.ui.widgets.Forms;

/** The start page and the open studies as tabs, under a menu bar and above a status line. */
public final class MainWindow implements Workbench {
    private static final int IDLE_MILLIS = 300;

    private final Composite root;
    private final Preferences preferences;
    private final Prompts prompts;
    private final Consumer<String> title;
    private final CTabFolder tabs;
    private final Control rule;
    private final StatusLine status;
    private final StudyFiles files;
    private final FileChoosers choosers;
    private final List<PageProvider> pages;
    private final List<MenuAction> actions;
    private final MenuBar menus;
    private final List<OpenStudy> studies = new ArrayList<>();
    private Optional<CompletableFuture<Catalog>> catalog = Optional.empty();
    private boolean showingFailure;

    public MainWindow(Composite parent, Preferences preferences, Prompts prompts, Consumer<String> title) {
        this.preferences = preferences;
        this.prompts = prompts;
        this.title = title;
        Theme.use(preferences.language(), preferences.isDark());
        root = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(root);
        tabs = new CTabFolder(root, SWT.FLAT);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(tabs);
        rule = Forms.rule(root);
        status = new StatusLine(root, this::showFailure);
        files = new StudyFiles(this, preferences);
        choosers = new FileChoosers(this, prompts, preferences);
        pages = Services.all(PageProvider.class).stream()
                .sorted(Comparator.comparingInt(PageProvider::order))
                .toList();
        actions = Stream.concat(BuiltInActions.of(this).stream(), Services.all(MenuAction.class).stream())
                .sorted(Comparator.comparingInt(MenuAction::order))
                .toList();
        menus = new MenuBar(this);
        ExtraKeys.install(this, root);
        DroppedFiles.accept(root, this);
        tabs.setTabHeight(Math.max(32, tabs.getTabHeight()));
        tabs.setMinimumCharacters(24);
        tabs.addListener(SWT.Selection, event -> tabSelected());
        tabs.addCTabFolder2Listener(CTabFolder2Listener.closeAdapter(event -> {
            event.doit = false;
            OpenStudy study = studies.get(tabs.indexOf((CTabItem) event.item) - 1);
            root.getDisplay().asyncExec(() -> guarded(() -> close(study)));
        }));
        root.addListener(SWT.Dispose, event -> {
            studies.forEach(OpenStudy::close);
            files.stop();
        });
        tabs.setSelection(new CTabItem(tabs, SWT.NONE));
        createControls();
    }

    /** Brings back what a crash left unsaved, and opens the files. */
    public void start(List<Path> named) {
        // While the user looks at the start page.
        root.getDisplay().timerExec(IDLE_MILLIS, this::findMethods);
        guarded(files::recover);
        named.forEach(this::open);
    }

    private void createControls() {
        tabs.setBackground(Look.color(Tone.PANEL));
        tabs.setForeground(Look.color(Tone.MUTED));
        tabs.setSelectionBackground(Look.color(Tone.PAGE));
        tabs.setSelectionForeground(Look.color(Tone.TEXT));
        tabs.getItem(0).setText(padded(tr("Start", "Початок")));
        for (CTabItem tab : tabs.getItems()) {
            dropControl(tab);
        }
        rule.setBackground(Look.color(Tone.LINE));
        status.refresh();
        menus.create();
        tabSelected();
    }

    private static void dropControl(CTabItem tab) {
        Control old = tab.getControl();
        if (old != null) {
            tab.setControl(null);
            old.dispose();
        }
    }

    private static String padded(String label) {
        return "  " + label.replace("&", "&&") + "  ";
    }

    private void tabSelected() {
        CTabItem tab = tabs.getSelection();
        Optional<OpenStudy> study = activeStudy();
        if (study.isEmpty()) {
            // Made anew each time, for the recent studies change.
            dropControl(tab);
            tab.setControl(new StartPage(tabs, this, actions, preferences.recent(), this::perform).control());
        } else if (tab.getControl() == null) {
            tab.setControl(new StudyView(tabs, this, study.get(), pages));
        }
        view().ifPresent(StudyView::cameToFront);
        refreshState();
    }

    private void refreshState() {
        for (int index = 0; index < studies.size(); index++) {
            OpenStudy study = studies.get(index);
            CTabItem tab = tabs.getItem(index + 1);
            tab.setText(padded(markedLabel(study)));
            tab.setToolTipText(study.file().map(Path::toString).orElse(null));
        }
        title.accept(
                activeStudy().map(study -> markedLabel(study) + " — Emetra").orElse("Emetra"));
        menus.refresh();
    }

    private static String markedLabel(OpenStudy study) {
        return (study.isDirty() ? "*" : "") + study.label();
    }

    public void setLook(Language language, boolean dark) {
        views().forEach(StudyView::commit);
        preferences.setLook(language, dark);
        Theme.use(language, dark);
        createControls();
    }

    OpenStudy add(Study study, String name, Consumer<OpenStudy> prepare) {
        OpenStudy opened = new OpenStudy(this, study, name);
        prepare.accept(opened);
        studies.add(opened);
        new CTabItem(tabs, SWT.CLOSE);
        opened.onState(root, this::refreshState);
        opened.onState(root, files::changed);
        activate(opened);
        return opened;
    }

    void activate(OpenStudy study) {
        selectTab(studies.indexOf(study) + 1);
    }

    /** The start page is tab 0, and the count goes round. */
    void selectTab(int index) {
        view().ifPresent(StudyView::commit);
        tabs.setSelection(Math.floorMod(index, tabs.getItemCount()));
        tabSelected();
    }

    int selectedTab() {
        return tabs.getSelectionIndex();
    }

    void close(OpenStudy study) {
        views().forEach(StudyView::commit);
        if (studies.contains(study) && files.mayClose(study)) {
            CTabItem tab = tabs.getItem(studies.indexOf(study) + 1);
            if (tab == tabs.getSelection()) {
                tabs.setSelection(studies.indexOf(study));
            }
            dropControl(tab);
            studies.remove(study);
            tab.dispose();
            study.close();
            files.forget(study);
            tabSelected();
        }
    }

    /** Asks about each study with unsaved changes. */
    public boolean mayQuit() {
        try {
            views().forEach(StudyView::commit);
            if (!List.copyOf(studies).stream().allMatch(files::mayClose)) {
                return false;
            }
        } catch (RuntimeException failure) {
            showFailure(failure);
            return false;
        }
        studies.forEach(files::forget);
        preferences.setSize(shell().getSize());
        return true;
    }

    /** Runs an action as a click on it would. */
    public void perform(MenuAction action) {
        guarded(() -> {
            if (!action.id().startsWith(BuiltInActions.CLIPBOARD)) {
                view().ifPresent(StudyView::commit);
            }
            if (action.isEnabled(this)) {
                action.run(this);
            }
        });
    }

    void guarded(Runnable action) {
        try {
            action.run();
        } catch (RuntimeException failure) {
            showFailure(failure);
        }
    }

    /** A fault that repeats, as in painting, gets one dialog at a time. */
    void showFailure(Throwable failure) {
        Problem problem = Faults.problemOf(failure);
        if (!root.isDisposed() && (!showingFailure || failure instanceof InputException)) {
            showingFailure = true;
            root.getDisplay().asyncExec(() -> {
                if (!root.isDisposed()) {
                    showProblem(problem);
                }
                showingFailure = false;
            });
        }
    }

    /** Whether a job or an evaluation is still running. */
    public boolean isBusy() {
        return status.isBusy() || studies.stream().anyMatch(OpenStudy::isEvaluating);
    }

    public List<MenuAction> actions() {
        return actions;
    }

    StudyFiles files() {
        return files;
    }

    List<OpenStudy> studies() {
        return List.copyOf(studies);
    }

    Optional<OpenStudy> activeStudy() {
        return selectedTab() > 0 ? Optional.of(studies.get(selectedTab() - 1)) : Optional.empty();
    }

    Optional<StudyView> view() {
        return tabs.getSelection().getControl() instanceof StudyView view ? Optional.of(view) : Optional.empty();
    }

    private Stream<StudyView> views() {
        return Arrays.stream(tabs.getItems())
                .map(CTabItem::getControl)
                .filter(StudyView.class::isInstance)
                .map(StudyView.class::cast);
    }

    @Override
    public Shell shell() {
        return root.getShell();
    }

    @Override
    public Catalog catalog() {
        return findMethods().join();
    }

    private CompletableFuture<Catalog> findMethods() {
        if (catalog.isEmpty()) {
            catalog = Optional.of(CompletableFuture.supplyAsync(Catalog::installed));
        }
        return catalog.orElseThrow();
    }

    @Override
    public void reloadCatalog() {
        views().forEach(StudyView::commit);
        catalog = Optional.empty();
        studies.forEach(OpenStudy::evaluate);
        createControls();
    }

    @Override
    public Optional<Document> active() {
        return activeStudy().map(Document.class::cast);
    }

    @Override
    public List<Document> documents() {
        return List.copyOf(studies);
    }

    @Override
    public Document openNew(Study study, String name) {
        return add(study, name, OpenStudy::markUnsaved);
    }

    @Override
    public Document openUntouched(Study study, String name) {
        return add(study, name, opened -> {});
    }

    @Override
    public void open(Path file) {
        guarded(() -> files.open(file.toAbsolutePath().normalize()));
    }

    @Override
    public <T> RunningJob run(Text jobTitle, Function<Progress, T> work, Consumer<T> done) {
        return status.run(jobTitle, work, done);
    }

    @Override
    public Optional<Path> chooseOpen(Text dialogTitle, String... extensions) {
        return choosers.open(dialogTitle, extensions);
    }

    @Override
    public Optional<Path> chooseSave(Text dialogTitle, String proposedName, String... extensions) {
        return choosers.save(dialogTitle, proposedName, extensions);
    }

    @Override
    public int ask(Text question, Text detail, List<Text> answers) {
        return prompts.ask(question, detail, answers);
    }

    @Override
    public void showProblem(Problem problem) {
        prompts.show(problem);
    }

    @Override
    public void inform(Text message) {
        status.say(message);
    }

    @Override
    public void launch(Path file) {
        if (!prompts.launch(file)) {
            inform(Text.of(
                            "{0} is ready, but the system has no program to show it.",
                            "Файл {0} готовий, але в системі немає програми для його перегляду.")
                    .with(file));
        }
    }
}
