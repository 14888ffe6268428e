//! The headings of columns in Arabic. In English a column's heading is its name.

use values::text::Language;

#[rustfmt::skip]
pub const ARABIC: &[(&str, &str)] = &[
    ("account", "الحساب"), ("account_classification", "تصنيف الحساب"), ("account_name", "اسم الحساب"),
    ("account_name_ar", "اسم الحساب بالعربية"), ("account_path", "مسار الحساب"), ("account_role", "دور الحساب"),
    ("account_type", "نوع الحساب"), ("address", "العنوان"), ("amount", "المبلغ"), ("balance", "الرصيد"),
    ("branch", "الفرع"), ("cash_flow_class", "فئة التدفق النقدي"), ("classification", "التصنيف"),
    ("closing_credit", "دائن آخر المدة"), ("closing_debit", "مدين آخر المدة"), ("code", "الرمز"),
    ("collected", "الضريبة المحصلة"), ("cost_center", "مركز التكلفة"), ("credit", "دائن"),
    ("currency", "العملة"), ("current", "غير مستحق"), ("date", "التاريخ"), ("days_overdue", "أيام التأخير"),
    ("debit", "مدين"), ("description", "البيان"), ("description_ar", "البيان بالعربية"),
    ("due_date", "تاريخ الاستحقاق"), ("email", "البريد الإلكتروني"), ("entry", "رقم القيد"),
    ("foreign_amount", "المبلغ بالعملة الأجنبية"), ("foreign_balance", "الرصيد بالعملة الأجنبية"),
    ("foreign_open_amount", "المتبقي بالعملة الأجنبية"),
    ("is_customer", "عميل"), ("is_supplier", "مورد"), ("kind", "النوع"), ("level", "المستوى"),
    ("line_description", "بيان السطر"), ("line_id", "معرف السطر"), ("name", "الاسم"),
    ("name_ar", "الاسم بالعربية"), ("nature", "الطبيعة"), ("open_amount", "المتبقي"),
    ("opening_credit", "دائن أول المدة"), ("opening_debit", "مدين أول المدة"), ("origin", "المصدر"),
    ("own_balance", "رصيد الحساب نفسه"), ("parent_code", "رمز الحساب الأب"), ("partner", "الطرف"),
    ("partner_code", "رمز الطرف"), ("partner_name_ar", "اسم الطرف بالعربية"), ("percent", "النسبة"),
    ("period", "الفترة"), ("phone", "الهاتف"), ("posted_at", "وقت الترحيل"),
    ("purchase_base", "صافي المشتريات"), ("rate", "سعر الصرف"), ("recoverable", "الضريبة القابلة للاسترداد"),
    ("reference", "المرجع"), ("role", "الدور"), ("sales_base", "صافي المبيعات"), ("section", "القسم"),
    ("status", "الحالة"), ("tax_number", "الرقم الضريبي"), ("total", "الإجمالي"),
    ("total_before", "إجمالي المقارنة"), ("unapplied", "غير مخصص"),
];

pub fn of(name: &str, language: Language) -> &str {
    let arabic = ARABIC.iter().find(|(own, _)| *own == name);
    language.pick(name, arabic.map(|(_, arabic)| *arabic))
}
