"""A spreadsheet file, from the rows of its sheets."""

import io

import openpyxl


def workbook(*sheets, number_format=None):
    book = openpyxl.Workbook()
    for index, rows in enumerate(sheets):
        sheet = book.create_sheet() if index else book.active
        for row in rows:
            sheet.append(row)
        for cell in sheet["A"] if number_format else ():
            cell.number_format = number_format
    content = io.BytesIO()
    book.save(content)
    return content.getvalue()
