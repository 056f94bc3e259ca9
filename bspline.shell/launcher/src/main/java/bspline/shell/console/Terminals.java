package bspline.shell.console;

/** Which of the process's standard streams are terminals. */
public record Terminals(boolean input, boolean output, boolean error) {
    /**
     * The start script looks at each stream, and passes the numbers of the terminals. A batch file cannot, and leaves it to Java,
     * which knows only whether input and output both are.
     */
    public static Terminals ofProcess() {
        String given = System.getProperty("bspline.terminals", "console");
        String numbers = !given.equals("console") ? given : hasConsole() ? "01" : "";
        return new Terminals(numbers.contains("0"), numbers.contains("1"), numbers.contains("2"));
    }

    @SuppressWarnings("SystemConsoleNull") // Both meanings are allowed for.
    private static boolean hasConsole() {
        java.io.Console console = System.console();
        try {
            // Java 22 to 24 have a console for redirected streams too.
            return console != null
                    && (boolean) java.io.Console.class.getMethod("isTerminal").invoke(console);
        } catch (ReflectiveOperationException beforeJava22) {
            return true;
        }
    }
}
