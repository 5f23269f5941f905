package io.continua.tools.settle;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;

/** One cycle's payments as ISO 20022: credit transfers to its creditors (pain.001), or direct debits (pain.008). */
final class PaymentFile {
    private final XMLStreamWriter xml;
    private final Facts facts;
    private final Cycle cycle;
    private final SettlementCalendar calendar;
    private final List<NetPosition> payments;
    private int depth;

    /** Writes what an element holds. */
    private interface Content {
        void write() throws XMLStreamException;
    }

    private PaymentFile(XMLStreamWriter xml, Facts facts, SettlementCalendar calendar, List<NetPosition> payments) {
        this.xml = xml;
        this.facts = facts;
        this.calendar = calendar;
        this.payments = payments;
        this.cycle = payments.get(0).cycle();
    }

    /** The payments are all of one cycle, and all to creditors or all from debtors. */
    static void write(Path folder, Facts facts, SettlementCalendar calendar, List<NetPosition> payments)
            throws IOException {
        boolean credit = payments.get(0).sum().total().signum() > 0;
        Path file = Files.createDirectories(folder)
                .resolve(payments.get(0).cycle().name() + (credit ? ".pain.001.xml" : ".pain.008.xml"));
        try (Writer out = Files.newBufferedWriter(file)) {
            XMLStreamWriter xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(out);
            xml.writeStartDocument("UTF-8", "1.0");
            new PaymentFile(xml, facts, calendar, payments).document(credit);
            xml.close();
            out.write('\n');
        } catch (XMLStreamException e) {
            throw new IOException("cannot write " + file + ": " + e.getMessage(), e);
        }
    }

    private void document(boolean credit) throws XMLStreamException {
        String id = cycle.name() + (credit ? "-CT" : "-DD");
        element("Document", () -> {
            xml.writeDefaultNamespace(
                    "urn:iso:std:iso:20022:tech:xsd:" + (credit ? "pain.001.001.09" : "pain.008.001.08"));
            element(credit ? "CstmrCdtTrfInitn" : "CstmrDrctDbtInitn", () -> {
                element("GrpHdr", () -> {
                    text("MsgId", id);
                    text("CreDtTm", calendar.statementDay(cycle) + "T00:00:00");
                    totals();
                    text("InitgPty/Nm", facts.exchange.name());
                });
                element("PmtInf", () -> {
                    text("PmtInfId", id);
                    text("PmtMtd", credit ? "TRF" : "DD");
                    totals();
                    (credit ? (Content) this::creditTransfers : (Content) this::directDebits).write();
                });
            });
        });
    }

    private void creditTransfers() throws XMLStreamException {
        text("PmtTpInf/SvcLvl/Cd", "SEPA");
        text("ReqdExctnDt/Dt", calendar.creditorsArePaid(cycle));
        party("Dbtr", facts.exchange);
        agent("Dbtr", facts.exchange);
        text("ChrgBr", "SLEV");
        for (NetPosition payment : payments) {
            element("CdtTrfTxInf", () -> {
                reference(payment);
                element("Amt", () -> amount(payment));
                counterparty("Cdtr", payment);
            });
        }
    }

    private void directDebits() throws XMLStreamException {
        element("PmtTpInf", () -> {
            text("SvcLvl/Cd", "SEPA");
            text("LclInstrm/Cd", "B2B");
            text("SeqTp", "RCUR");
        });
        text("ReqdColltnDt", calendar.debtorsPay(cycle));
        party("Cdtr", facts.exchange);
        agent("Cdtr", facts.exchange);
        text("ChrgBr", "SLEV");
        element("CdtrSchmeId/Id/PrvtId/Othr", () -> {
            text("Id", facts.creditorId);
            text("SchmeNm/Prtry", "SEPA");
        });
        for (NetPosition payment : payments) {
            Facts.Terms terms = facts.terms(payment.operator());
            element("DrctDbtTxInf", () -> {
                reference(payment);
                amount(payment);
                element("DrctDbtTx/MndtRltdInf", () -> {
                    text("MndtId", terms.mandate());
                    text("DtOfSgntr", LocalDate.ofEpochDay(terms.mandateDay()));
                });
                counterparty("Dbtr", payment);
            });
        }
    }

    private void totals() throws XMLStreamException {
        text("NbOfTxs", payments.size());
        text(
                "CtrlSum",
                payments.stream().map(payment -> payment.sum().total().abs()).reduce(BigDecimal.ZERO, BigDecimal::add));
    }

    private void reference(NetPosition payment) throws XMLStreamException {
        text("PmtId/EndToEndId", cycle.name() + "-" + payment.operator());
    }

    private void amount(NetPosition payment) throws XMLStreamException {
        newLine();
        xml.writeStartElement("InstdAmt");
        xml.writeAttribute("Ccy", "EUR");
        xml.writeCharacters(payment.sum().total().abs().toPlainString());
        xml.writeEndElement();
    }

    private void counterparty(String role, NetPosition payment) throws XMLStreamException {
        agent(role, facts.party(payment.operator()));
        party(role, facts.party(payment.operator()));
        text("RmtInf/Ustrd", "Net position " + cycle.name());
    }

    private void party(String role, Facts.Party party) throws XMLStreamException {
        text(role + "/Nm", party.name());
        text(role + "Acct/Id/IBAN", party.iban());
    }

    private void agent(String role, Facts.Party party) throws XMLStreamException {
        text(
                role + "Agt/FinInstnId/" + (party.bic().isEmpty() ? "Othr/Id" : "BICFI"),
                party.bic().isEmpty() ? "NOTPROVIDED" : party.bic());
    }

    /** XML has no way to write the last two characters of Unicode's first plane. */
    private void text(String path, Object value) throws XMLStreamException {
        newLine();
        nest(path, () -> xml.writeCharacters(CsvFile.text(value).replaceAll("[\\x{FFFE}\\x{FFFF}]", "?")));
    }

    private void element(String path, Content content) throws XMLStreamException {
        newLine();
        nest(path, () -> {
            depth++;
            content.write();
            depth--;
            newLine();
        });
    }

    private void nest(String path, Content content) throws XMLStreamException {
        String[] names = path.split("/", -1);
        for (String name : names) {
            xml.writeStartElement(name);
        }
        content.write();
        for (int open = names.length; open > 0; open--) {
            xml.writeEndElement();
        }
    }

    private void newLine() throws XMLStreamException {
        xml.writeCharacters("\n" + "  ".repeat(depth));
    }
}
