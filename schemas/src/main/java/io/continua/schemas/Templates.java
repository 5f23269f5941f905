package io.continua.schemas;

/** The ranges of template ids. Each range says what a message is for, and so who may see it. */
public final class Templates {
    private static final int FIRST_SET_UP = 30;
    private static final int FIRST_MARKET_SET_UP = 90;
    private static final int FIRST_QUESTION = 150;
    private static final int FIRST_MARKET_QUESTION = 175;
    private static final int FIRST_FOR_OPERATOR = 200;
    private static final int FIRST_FOR_SENDER = 300;
    private static final int FIRST_FOR_MARKET = 400;

    private Templates() {}

    public static boolean isTrading(int template) {
        return template < FIRST_SET_UP;
    }

    public static boolean isSetUp(int template) {
        return template >= FIRST_SET_UP && template < FIRST_QUESTION;
    }

    public static boolean isQuestion(int template) {
        return template >= FIRST_QUESTION && template < FIRST_FOR_OPERATOR;
    }

    public static boolean isCommand(int template) {
        return template < FIRST_FOR_OPERATOR;
    }

    /** Whether a command has an operator as its first field. */
    public static boolean startsWithOperator(int template) {
        return template < FIRST_MARKET_SET_UP || (template >= FIRST_QUESTION && template < FIRST_MARKET_QUESTION);
    }

    /** An event that is private to the operator in its first field. */
    public static boolean isForOperator(int template) {
        return template >= FIRST_FOR_OPERATOR && template < FIRST_FOR_SENDER;
    }

    /** An answer or a refusal, for whoever sent the command. */
    public static boolean isForSender(int template) {
        return template >= FIRST_FOR_SENDER && template < FIRST_FOR_MARKET;
    }
}
