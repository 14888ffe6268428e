// The page's own words. Names of records and statuses come from the server, by Accept-Language.
import { createContext, useContext } from "react";

import type { UserErrorCode } from "./generated/graphql";

export type Language = "en" | "ar";

const en = {
  locale: "en",
  otherLanguage: "العربية",
  token: "Token",
  signIn: "Sign in",
  signOut: "Sign out",
  loading: "Loading…",
  more: "Show more",
  previous: "Previous",
  next: "Next",
  none: "None",
  pages: { revenues: "Revenues", statement: "Partner statement", aging: "Aging", income: "Income statement" },
  sides: { RECEIVABLE: "Receivable", PAYABLE: "Payable" },
  methods: { CASH: "Cash", BANK_TRANSFER: "Bank transfer", CARD: "Card" },
  accounts: "Accounts",
  newRevenue: "New revenue",
  saveDraft: "Save draft",
  approve: "Approve",
  cancel: "Cancel",
  number: "Number",
  date: "Date",
  description: "Description",
  category: "Category",
  amount: "Amount",
  tax: "Tax",
  method: "Paid by",
  bankAccount: "Bank account",
  receivedIn: "Received in",
  status: "Status",
  partner: "Partner",
  debit: "Debit",
  credit: "Credit",
  balance: "Balance",
  opening: "Opening balance",
  net: "Net the balances",
  netAmount: "Amount to net, or empty for all",
  current: "Not due",
  unapplied: "Unapplied",
  days: "days",
  total: "Total",
  notAnAmount: "Enter an amount, such as 1250.5.",
  /** The server's messages are in English, and its codes are there to be translated. */
  errors: {} as Partial<Record<UserErrorCode, string>>,
};

type Words = typeof en;

const ar: Words = {
  // Western digits, since many fonts draw the Arabic decimal and thousands marks alike.
  locale: "ar-KW-u-nu-latn",
  otherLanguage: "English",
  token: "رمز الدخول",
  signIn: "دخول",
  signOut: "خروج",
  loading: "جارٍ التحميل…",
  more: "عرض المزيد",
  previous: "السابق",
  next: "التالي",
  none: "بدون",
  pages: { revenues: "الإيرادات", statement: "كشف حساب", aging: "أعمار الديون", income: "قائمة الدخل" },
  sides: { RECEIVABLE: "ذمم مدينة", PAYABLE: "ذمم دائنة" },
  methods: { CASH: "نقدًا", BANK_TRANSFER: "تحويل بنكي", CARD: "بطاقة" },
  accounts: "الحسابات",
  newRevenue: "إيراد جديد",
  saveDraft: "حفظ المسودة",
  approve: "اعتماد",
  cancel: "إلغاء",
  number: "الرقم",
  date: "التاريخ",
  description: "البيان",
  category: "الفئة",
  amount: "المبلغ",
  tax: "الضريبة",
  method: "طريقة الدفع",
  bankAccount: "الحساب البنكي",
  receivedIn: "حساب الاستلام",
  status: "الحالة",
  partner: "الشريك",
  debit: "مدين",
  credit: "دائن",
  balance: "الرصيد",
  opening: "الرصيد الافتتاحي",
  net: "إجراء المقاصة",
  netAmount: "مبلغ المقاصة، أو اتركه فارغًا للكل",
  current: "غير مستحق",
  unapplied: "غير مخصص",
  days: "يومًا",
  total: "الإجمالي",
  notAnAmount: "أدخل مبلغًا، مثل ١٢٥٠٫٥",
  errors: {
    INVALID: "هذه القيمة ناقصة أو غير صالحة.",
    TOO_PRECISE: "الخانات العشرية أكثر مما تسمح به العملة.",
    PERIOD_CLOSED: "هذه الفترة مقفلة.",
    EXCEEDS_OPEN_AMOUNT: "المبلغ أكبر من الرصيد المفتوح.",
  },
};

export const WORDS: Record<Language, Words> = { en, ar };

export const LanguageContext = createContext<Language>("en");

export function useWords(): Words {
  return WORDS[useContext(LanguageContext)];
}

/** A record's description in the page's language, if it has one in that. */
export function useDescribe(): (record: { description: string; descriptionAr?: string | null }) => string {
  const isArabic = useContext(LanguageContext) === "ar";
  return (record) => (isArabic && record.descriptionAr) || record.description;
}
