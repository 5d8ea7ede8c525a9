package org.quadkit.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Console;
import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.quadkit.cli.internal.color.QuantizeCommand;
import org.quadkit.cli.internal.color.TableCommand;
import org.quadkit.cli.internal.convert.ConvertCommand;
import org.quadkit.cli.internal.draw.BenchCommand;
import org.quadkit.cli.internal.draw.RenderCommand;
import org.quadkit.cli.internal.files.CheckCommand;
import org.quadkit.cli.internal.files.ExportCommand;
import org.quadkit.cli.internal.files.ExtractCommand;
import org.quadkit.cli.internal.files.InfoCommand;
import org.quadkit.cli.internal.files.LsCommand;
import org.quadkit.cli.internal.files.PackCommand;
import org.quadkit.cli.internal.io.Exit;
import org.quadkit.cli.internal.io.OutputFile;
import org.quadkit.cli.internal.io.Terminal;
import org.quadkit.cli.internal.io.UsageException;
import org.quadkit.cli.internal.light.LightCommand;
import org.quadkit.cli.internal.light.RelightCommand;
import org.quadkit.cli.internal.options.Values;
import org.quadkit.cli.internal.window.DemoCommand;
import org.quadkit.cli.internal.window.ViewCommand;
import org.quadkit.converters.internal.pack.Release;
import org.quadkit.viewer.internal.kernel.VectorModule;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The quadkit command. */
@Command(
        name = "quadkit",
        description = "Walks, checks and converts the maps and assets of Quake, Quake II, Quake III and Half-Life.",
        footer = {"  quadkit demo", "  quadkit view ~/quake/id1 start", "  quadkit render --help"},
        footerHeading = "%nExamples:%n",
        scope = ScopeType.INHERIT,
        mixinStandardHelpOptions = true,
        abbreviateSynopsis = true,
        sortOptions = false,
        usageHelpAutoWidth = true,
        versionProvider = Main.Version.class)
public final class Main {
    private Main() {}

    /** Runs the command line and exits. */
    public static void main(String[] args) {
        // No option has these types, and picocli would load them all.
        System.setProperty("picocli.converters.excludes", "java[.](sql|time)[.].*");
        Charset charset = outputCharset();
        var terminal = new Terminal(
                new PrintWriter(System.out, true, charset),
                new PrintWriter(System.err, true, charset),
                errorsGoToScreen());
        Thread.setDefaultUncaughtExceptionHandler((thread, failure) -> report(terminal, failure));
        VectorModule.onFailure((module, cause) -> terminal.note("WARNING: drawing is slower, as this Java did not load "
                + module + " (" + cause + "); put --add-modules=" + module + " in QUADKIT_JAVA_OPTS"));
        int exitCode = run(terminal, args);
        System.exit(terminal.lostResults(OutputFile.STANDARD_OUTPUT) ? Exit.FAILED : exitCode);
    }

    /** A Windows console shows bytes in a code page of its own. */
    private static Charset outputCharset() {
        Console console = File.separatorChar == '\\' && hasConsole() ? System.console() : null;
        return console == null ? UTF_8 : console.charset();
    }

    /** Java's console speaks only of standard input and output, so the system is asked where it can tell. */
    private static boolean errorsGoToScreen() {
        try {
            return Files.readSymbolicLink(Path.of("/proc/self/fd/2")).toString().matches("/dev/(pts/|tty).*");
        } catch (IOException notLinux) {
            return hasConsole();
        }
    }

    /** JDK 22 to 24 have a console even without a terminal, and a new method that tells. */
    @SuppressWarnings("SystemConsoleNull")
    private static boolean hasConsole() {
        Console console = System.console();
        try {
            return console != null
                    && (boolean) Console.class.getMethod("isTerminal").invoke(console);
        } catch (ReflectiveOperationException beforeJdk22) {
            return true;
        }
    }

    public static int run(Terminal terminal, String... args) {
        int exitCode;
        try {
            exitCode = commandLine(terminal, args).execute(args);
        } catch (RuntimeException | Error e) {
            exitCode = report(terminal, e);
        }
        // The arguments may be what failed, so they are not asked of the parser.
        if (exitCode == Exit.FAILED
                && Arrays.stream(args).takeWhile(arg -> !arg.equals("--")).anyMatch("--json"::equals)) {
            terminal.json(Map.of());
        }
        terminal.finish();
        return exitCode;
    }

    /** Reading a command's options takes time, so where the first argument names one, the others are left out. */
    static CommandLine commandLine(Terminal terminal, String[] args) {
        Map<String, Supplier<Object>> commands = new LinkedHashMap<>();
        commands.put("demo", () -> new DemoCommand(terminal));
        commands.put("view", () -> new ViewCommand(terminal));
        commands.put("render", () -> new RenderCommand(terminal));
        commands.put("bench", () -> new BenchCommand(terminal));
        commands.put("info", () -> new InfoCommand(terminal));
        commands.put("check", () -> new CheckCommand(terminal));
        commands.put("light", () -> new LightCommand(terminal));
        commands.put("relight", () -> new RelightCommand(terminal));
        commands.put("quantize", () -> new QuantizeCommand(terminal));
        commands.put("ls", () -> new LsCommand(terminal));
        commands.put("extract", () -> new ExtractCommand(terminal));
        commands.put("pack", () -> new PackCommand(terminal));
        commands.put("convert", () -> new ConvertCommand(terminal));
        commands.put("table", () -> new TableCommand(terminal));
        commands.put("export", () -> new ExportCommand(terminal));
        if (args.length > 0 && commands.containsKey(args[0])) {
            commands.keySet().retainAll(Set.of(args[0]));
        }
        CommandLine commandLine = new CommandLine(new Main());
        commands.values().forEach(command -> commandLine.addSubcommand(command.get()));
        return Values.register(commandLine)
                .setOut(terminal.out())
                // A map's name may start with "@".
                .setExpandAtFiles(false)
                .setOverwrittenOptionsAllowed(true)
                .setParameterExceptionHandler((e, given) -> reportUsage(terminal, e))
                .setExecutionExceptionHandler((e, command, parsed) -> report(terminal, e))
                .setExecutionStrategy(parsed -> execute(parsed, terminal));
    }

    private static int execute(ParseResult parsed, Terminal terminal) {
        if (CommandLine.printHelpIfRequested(parsed)) {
            return Exit.DONE;
        }
        if (!parsed.hasSubcommand()) {
            parsed.commandSpec().commandLine().usage(terminal.out());
            return Exit.FAILED;
        }
        try {
            GivenPaths.check(parsed.subcommand(), terminal);
        } catch (IOException | UsageException e) {
            return report(terminal, e);
        }
        return new CommandLine.RunLast().execute(parsed);
    }

    private static int reportUsage(Terminal terminal, ParameterException e) {
        List<String> near = e instanceof UnmatchedArgumentException unknown ? unknown.getSuggestions() : List.of();
        String guess = near.isEmpty() ? "" : "; did you mean " + near.get(0) + "?";
        String command = e.getCommandLine().getCommandSpec().qualifiedName();
        terminal.error(e.getMessage() + guess + " (see '" + command + " --help')");
        return Exit.FAILED;
    }

    private static int report(Terminal terminal, Throwable failure) {
        terminal.error(Exit.describe(failure));
        return Exit.FAILED;
    }

    static final class Version implements IVersionProvider {
        @Override
        public String[] getVersion() throws IOException {
            return new String[] {"quadkit " + Release.version()};
        }
    }
}
